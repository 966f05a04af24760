# Starts the product. It has no native launcher, so Java starts the Equinox one.

refuse() {
    echo "loom: $1" >&2
    exit 2
}

start_workbench() {
    local product=$1 libraries
    shift
    [ $# -le 1 ] || refuse "workbench takes one file or folder at most."
    [ $# -eq 0 ] || [ -e "$1" ] || refuse "$1: no such file or folder."
    [ "$(uname -sm)" = "Linux x86_64" ] || refuse "the workbench is built for Linux on x86-64 only."
    [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || refuse "the workbench needs a display, and DISPLAY is not set."
    if libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) && [[ $libraries != *libgtk-3.so* ]]; then
        refuse "the workbench needs GTK 3. On Debian: sudo apt-get install libgtk-3-0"
    fi
    # shellcheck disable=SC2086  # LOOM_JAVA_OPTIONS holds several options.
    exec "$java" -Dfile.encoding=UTF-8 -Xms256m -XX:MaxRAMPercentage=50 ${1:+"-Dloom.open=$1"} ${LOOM_JAVA_OPTIONS:-} \
        -jar "$product"/plugins/org.eclipse.equinox.launcher_*.jar -nosplash
}
