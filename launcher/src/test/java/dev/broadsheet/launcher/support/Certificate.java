package dev.broadsheet.launcher.support;

import io.vertx.core.net.PemKeyCertOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.util.Base64;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A self-signed certificate for localhost, and its key, as PEM files. */
public record Certificate(Path pem, Path key, KeyStore store) {
  private static final char[] PASSWORD = "changeit".toCharArray();

  /** The one that {@link Client} trusts. */
  public static final Certificate LOCALHOST = make();

  public static Certificate make() {
    return Unchecked.get(
        () -> {
          Path folder = Backends.newFolder();
          Path file = folder.resolve("store.p12");
          OutsidePrograms.run(
              folder,
              Map.of(),
              Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
              "-genkeypair",
              "-alias",
              "server",
              "-keyalg",
              "EC",
              "-dname",
              "CN=localhost",
              "-ext",
              "san=dns:localhost",
              "-keystore",
              file.toString(),
              "-storepass",
              new String(PASSWORD));
          KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD);
          Path key =
              Files.writeString(
                  folder.resolve("key.pem"),
                  pem("PRIVATE KEY", store.getKey("server", PASSWORD).getEncoded()));
          Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
          return new Certificate(
              Files.writeString(
                  folder.resolve("certificate.pem"),
                  pem("CERTIFICATE", store.getCertificate("server").getEncoded())),
              key,
              store);
        });
  }

  public PemKeyCertOptions forServers() {
    return new PemKeyCertOptions().setCertPath(pem.toString()).setKeyPath(key.toString());
  }

  /** Trusts this certificate, and no other. */
  public SSLContext context() {
    return Unchecked.get(
        () -> {
          TrustManagerFactory trust =
              TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
          trust.init(store);
          SSLContext context = SSLContext.getInstance("TLS");
          context.init(null, trust.getTrustManagers(), null);
          return context;
        });
  }

  private static String pem(String kind, byte[] der) {
    return "-----BEGIN "
        + kind
        + "-----\n"
        + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der)
        + "\n-----END "
        + kind
        + "-----\n";
  }
}
