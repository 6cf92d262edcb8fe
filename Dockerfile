FROM node:22-trixie-slim AS build
WORKDIR /source
COPY . .
RUN npm ci --ignore-scripts && npm pack --pack-destination /tmp

FROM node:22-trixie-slim
# The embedded FalkorDB needs these libraries.
RUN apt-get update && apt-get install -y --no-install-recommends libgomp1 libssl3t64 \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /tmp/eom-studio-*.tgz /tmp/
RUN npm install --global --ignore-scripts /tmp/eom-studio-*.tgz \
  && install -d -o node -g node -m 700 /data
USER node
ENV EOM_DATA_DIR=/data EOM_HOST=0.0.0.0 EOM_PORT=3000
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/health').then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["eom", "serve"]
