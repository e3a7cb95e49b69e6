# From the top of the repository: docker build -f ops/Dockerfile -t luciola .
FROM maven:3.9.11-eclipse-temurin-21 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package

FROM eclipse-temurin:21.0.8_9-jre-jammy
WORKDIR /opt/luciola
COPY --from=build /source/luciola ./
COPY --from=build /source/examples examples
COPY --from=build /source/ops/target/luciola.jar ops/target/
COPY --from=build /source/ops/target/lib ops/target/lib
COPY --from=build /source/ops/target/broker ops/target/broker
# The first start archives classes for the later ones. A new volume takes over the owner of /data.
RUN ln -s /opt/luciola/luciola /usr/local/bin/luciola \
    && luciola --version \
    && useradd --uid 10001 --user-group --create-home luciola \
    && install -d -o luciola -g luciola /data
USER 10001:10001
WORKDIR /data
ENTRYPOINT ["luciola"]
