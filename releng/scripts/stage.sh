# A stage is a copy of what one build made, in a folder named after the sources that it was made from. So ./loom never
# runs the result of other sources, and a new build does not disturb a Loom that is still running. It is laid out like
# an unpacked archive.
stages=$root/target/stages

stage_of_sources() {
    local sum
    sum=$(cd "$root" && find pom.xml .mvn bundles features releng targetplatform \
        \( -name target -o -name src-gen -o -name bin -o -name '.?*' ! -name .mvn -o -name pom.tycho \) -prune \
        -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
    echo "$stages/${sum// /-}"
}

# This machine's system, window system and processor, in Eclipse's words. Empty if no workbench is built for it.
this_platform() {
    case $(uname -sm) in
        "Linux x86_64") echo linux/gtk/x86_64 ;;
        "Darwin x86_64") echo macosx/cocoa/x86_64 ;;
        "Darwin arm64") echo macosx/cocoa/aarch64 ;;
    esac
}

make_stage() {
    local stage=$1 platform product
    [ ! -e "$stage/ready" ] || return 0
    rm -rf "$stage"
    mkdir -p "$stage"
    cp -R "$root/releng/command-line/target/lib" "$root/releng/product/launchers/loom" "$stage/"
    # The examples are no source, so that trying a change in one costs no build.
    ln -s ../../../example-worlds "$stage/example-worlds"
    platform=$(this_platform)
    if [ -n "$platform" ]; then
        product=$root/releng/product/target/products/org.loom.workbench/$platform
        [ ! -d "$product/Eclipse.app" ] || product=$product/Eclipse.app/Contents/Eclipse
        cp -R "$product" "$stage/workbench"
    fi
    touch "$stage/ready"
    # Keep the three newest.
    (cd "$stages" && ls -t | tail -n +4 | while read -r old; do rm -rf "./$old"; done)
}
