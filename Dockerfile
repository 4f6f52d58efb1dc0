FROM node:24-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
COPY --from=node /usr/local/bin/node /usr/local/bin/node
COPY --from=node /usr/local/lib/node_modules /usr/local/lib/node_modules
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick --projects launcher --also-make package

FROM eclipse-temurin:17-jre-noble
# They convert HEIC and AVIF photos.
RUN apt-get update && apt-get install -y --no-install-recommends \
        libheif-examples libheif-plugin-libde265 libavif-bin && rm -rf /var/lib/apt/lists/*
# New volumes take their owner from these folders.
RUN useradd --uid 10001 --user-group --no-create-home broadsheet \
    && install --directory --owner broadsheet --group broadsheet /srv/broadsheet \
        /srv/broadsheet/data /srv/broadsheet/media /srv/broadsheet/backups /srv/broadsheet/site
WORKDIR /srv/broadsheet
COPY --from=build /source/launcher/target/quick/broadsheet.jar broadsheet.jar
USER 10001
ENV BROADSHEET_HOST=0.0.0.0
ENV BROADSHEET_MEDIA_DIR=media
# For a small machine. Set the variable to replace them.
ENV JDK_JAVA_OPTIONS="-Xms32m -XX:MaxNewSize=48m -XX:MinHeapFreeRatio=20 -XX:+UseSerialGC"
ENV MALLOC_ARENA_MAX=2
EXPOSE 3000 3001 4000 9464
HEALTHCHECK --interval=5s --timeout=3s --start-period=2m \
    CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/${BROADSHEET_MANAGEMENT_PORT:-9464} && printf 'HEAD /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "-jar", "broadsheet.jar"]
CMD ["serve"]
