# Provides GTK and a display for the UI tests.
# Without librsvg2-common, GTK draws no tick in a check box.
packages=(xvfb libgtk-3-0 librsvg2-common fonts-dejavu-core)
install_line="sudo apt-get install ${packages[*]} (or your system's GTK 3 and Xvfb)"

runs_tests() {
    case " $* " in
        *" -DskipTests"*) return 1 ;;
        *" verify "* | *" install "* | *" integration-test "*) return 0 ;;
        *) return 1 ;;
    esac
}

has_desktop() {
    local libraries
    libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 1
    [[ $libraries == *libgtk-3.so* ]] && { [ -n "${DISPLAY:-}" ] || command -v Xvfb >/dev/null; }
}

install_desktop() {
    [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null || return 1
    echo "build: installing the system packages that the UI tests need: ${packages[*]}" >&2
    apt-get update -qq >&2 || return 1
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
}

start_virtual_display() {
    local number
    # Xvfb picks a free display and prints its number when it is ready.
    exec 9< <(exec Xvfb -displayfd 1 -screen 0 1600x1000x24 -nolisten tcp 2>/dev/null 8<&-)
    display_process=$!
    trap 'kill "$display_process" 2>/dev/null || true' EXIT
    read -r -t 30 -u 9 number || return 1
    export DISPLAY=:$number
}

provide_display() {
    if [ "$(uname -sm)" != "Linux x86_64" ]; then
        install_line="build on Linux, on x86-64"
        return 1
    fi
    if ! has_desktop && ! install_desktop; then
        echo "build: the UI tests need GTK 3 and a display: $install_line" >&2
        return 1
    fi
    [ -n "${DISPLAY:-}" ] || start_virtual_display
}
