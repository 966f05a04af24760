# Provides the Java to run, as $java, and the settings that the command line runs with.
main_class=org.loom.cli.internal.Main
# Most commands end within seconds, so start-up counts for more than peak speed. The JVM's own log would go to stdout.
command_line_options=(-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xms128m -XX:MaxRAMPercentage=50
    -Xshare:auto -Xlog:disable -Djava.awt.headless=true
    -Dfile.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8)

provide_java() {
    java=${JAVA_HOME:+$JAVA_HOME/bin/}java
    if ! command -v "$java" >/dev/null; then
        echo "loom: $java was not found. Install a JDK 17, or set JAVA_HOME to one." >&2
        exit 2
    fi
    # Java decodes arguments and file names by the locale, and no option overrides that.
    if [ "$(uname)" = Linux ] && [ "$(locale 2>&1 charmap)" != UTF-8 ]; then
        export LC_ALL=C.UTF-8
    fi
}
