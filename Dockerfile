FROM debian:12-slim AS base
WORKDIR /source
COPY scripts/install-packages scripts/packages.txt scripts/
COPY scripts/lib/common.sh scripts/lib/

FROM base AS build
RUN scripts/install-packages build package
COPY . .
RUN cmake -S . -B build -G Ninja && cmake --build build && cpack --config build/CPackConfig.cmake -B /package

FROM base
COPY --from=build /package/*.deb /package/
RUN scripts/install-packages runtime \
    && apt-get update \
    && apt-get install -y --no-install-recommends /package/*.deb \
    && rm -r /package /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home --shell /usr/sbin/nologin backfill
ENV BACKFILL_JOBS=/usr/share/pgbackfill/jobs
WORKDIR /
USER 10001
CMD ["backfill-worker"]
