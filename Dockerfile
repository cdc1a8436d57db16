# The production image: every service and operator's command, without the local stack. See docs/install.md.
FROM node:26-bookworm-slim AS build
WORKDIR /src
COPY . .
RUN node scripts/build-image.js /out

FROM node:26-bookworm-slim
COPY --from=build /out /opt/tickwell
RUN ln -s /opt/tickwell/scripts/tickwell.js /usr/local/bin/tickwell \
 && install -d -o 1000 -g 1000 /var/lib/tickwell /var/lib/tickwell/spool
ENV NODE_ENV=production HOST=0.0.0.0 SPOOL_DIR=/var/lib/tickwell/spool
# A number, so that an orchestrator can tell that it is not root.
USER 1000:1000
WORKDIR /var/lib/tickwell
VOLUME /var/lib/tickwell/spool
EXPOSE 8080 8081 9090 9091 2679/udp 2680/udp
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s CMD ["node", "/opt/tickwell/scripts/healthcheck.js"]
# The command replaces itself with the server, which is then PID 1 and hears SIGTERM.
ENTRYPOINT ["tickwell"]
CMD ["serve"]
