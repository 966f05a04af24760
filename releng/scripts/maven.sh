# Provides the Maven that Tycho needs, as $maven. The system's Maven, of any age, fetches it once.
maven_version=3.9.16
maven_cache=${XDG_CACHE_HOME:-$HOME/.cache}/loom-workbench
maven=$maven_cache/apache-maven-$maven_version/bin/mvn

provide_maven() {
    [ -x "$maven" ] && return
    if ! command -v mvn >/dev/null; then
        echo "build: Maven is not installed. Any version will do: it only fetches Maven $maven_version." >&2
        exit 1
    fi
    echo "build: fetching Maven $maven_version into $maven_cache" >&2
    mkdir -p "$maven_cache"
    local scratch
    scratch=$(mktemp -d "$maven_cache/fetch.XXXXXX")
    # Outside the project, whose Tycho extension an older Maven cannot load.
    (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
        "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. >&2)
    [ -x "$maven" ] || mv "$scratch/apache-maven-$maven_version" "$maven_cache/"
    rm -rf "$scratch"
}
