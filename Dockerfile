FROM node:22-bookworm-slim AS build
WORKDIR /opt/redoubt
COPY . .
RUN npm ci && npm run build
RUN npm prune --omit=dev && rm -rf .turbo apps/web/.next/cache

FROM node:22-bookworm-slim
COPY --from=build /opt/redoubt /opt/redoubt
RUN ln -s /opt/redoubt/apps/cli/bin/redoubt.js /usr/local/bin/redoubt && install -d -o node -g node /data
USER node
WORKDIR /data
# Without DATABASE_URL, the embedded database lives in /data: mount a volume there.
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 REDOUBT_DATA_DIR=/data
EXPOSE 3000
ENTRYPOINT ["redoubt"]
CMD ["serve"]
