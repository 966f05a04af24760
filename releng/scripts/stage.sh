# A stage is a copy of what one build made, in a folder named after the sources that it was made from. So ./loom never
# runs the result of other sources, and a new build does not disturb a Loom that is still running.
stages=$root/target/stages

stage_of_sources() {
    local sum
    sum=$(cd "$root" && find pom.xml .mvn bundles features releng targetplatform \
        \( -name target -o -name src-gen -o -name bin -o -name '.?*' ! -name .mvn -o -name pom.tycho \) -prune \
        -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
    echo "$stages/${sum// /-}"
}

class_path() {
    local IFS=: jars=("$1"/lib/*.jar)
    echo "${jars[*]}"
}

# Records the classes that a typical command loads, so that later runs map them instead of loading them.
archive_classes() {
    (cd "$root" && "$java" "${command_line_options[@]}" "-XX:ArchiveClassesAtExit=$1/classes.jsa" \
        -cp "$(class_path "$1")" "$main_class" whatif example-worlds/macbeth.loom --do DuncanMurder=false) \
        >/dev/null 2>&1 || true # Without the archive, Loom only starts more slowly.
}

make_stage() {
    local stage=$1 product=$root/releng/product/target/products/org.loom.workbench/linux/gtk/x86_64
    [ ! -e "$stage/ready" ] || return 0
    rm -rf "$stage"
    mkdir -p "$stage/lib"
    "$java" -XX:TieredStopAtLevel=1 "$root/releng/command-line/Unsign.java" \
        "$root/releng/command-line/target/repository/plugins" "$stage/lib"
    cp -R "$product" "$stage/workbench"
    # The examples are no source, so that trying a change in one costs no build.
    rm -rf "$stage/workbench/example-worlds"
    ln -s ../../../../example-worlds "$stage/workbench/example-worlds"
    archive_classes "$stage"
    touch "$stage/ready"
    # Keep the three newest.
    (cd "$stages" && ls -t | tail -n +4 | while read -r old; do rm -rf "./$old"; done)
}
