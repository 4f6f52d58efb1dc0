"""A MariaDB in a peer's folder, reached through a socket."""

import getpass

from .processes import run, serving

PACKAGES = ["mariadb-server-core", "mariadb-client-core"]
BATCH = 200


class MariaDb:
    def __init__(self, bench, folder):
        self.bench = bench
        self.home = folder / "mariadb"
        self.socket = self.home / "socket"
        self.flags = ["--no-defaults", f"--datadir={self.home}", f"--user={getpass.getuser()}"]

    def create(self):
        # Its root has no password, so the folder keeps other users from the socket.
        self.home.mkdir(0o700)
        run("mariadb-install-db", *self.flags, "--auth-root-authentication-method=normal")
        with self.serve():
            self.execute("CREATE DATABASE site", database="mysql")

    def serve(self):
        # It reads past the system's file cache, so its default pool would leave it on the disk.
        command = ["/usr/sbin/mariadbd", *self.flags, f"--socket={self.socket}",
                   "--skip-networking", "--character-set-server=utf8mb4",
                   "--innodb-buffer-pool-size=1G"]
        return serving(self.bench, "mariadb", command, self.socket)

    def execute(self, sql, database="site"):
        return run("mariadb", "--no-defaults", f"--socket={self.socket}", "--user=root", "--batch",
                   "--default-character-set=utf8mb4", "--skip-column-names", database, input=sql)

    def insert(self, table, rows):
        """The rows are dicts with the same keys."""
        rows = list(rows)
        values = [f"({', '.join(map(literal, row.values()))})" for row in rows]
        inserts = [
            f"INSERT INTO {table} ({', '.join(rows[0])}) VALUES {', '.join(values[at:at + BATCH])};"
            for at in range(0, len(values), BATCH)
        ]
        self.execute("\n".join([*inserts, f"ANALYZE TABLE {table};"]))


def literal(value):
    return "'" + str(value).replace("\\", "\\\\").replace("'", "''") + "'"
