# shellcheck shell=sh disable=SC2154
# Finds Java and runs $jar on it. The launcher that reads this file also sets $plugins and $cache.

refuse() {
    echo "bas: error: $1; install Java 17 or later, or point JAVA_HOME at it" >&2
    exit 2
}

if [ -n "${JAVA_HOME-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || refuse "there is no Java in JAVA_HOME, $JAVA_HOME"
else
    java=$(command -v java) || refuse "there is no Java on the PATH"
fi

# Asking Java for its version would take as long as a short run, so look in its release file first.
jdk=$(readlink -f "$java" 2>/dev/null) || jdk=$java
jdk=${jdk%/bin/java}
version=
if [ -r "$jdk/release" ]; then
    while IFS='=' read -r key value; do
        [ "$key" = JAVA_VERSION ] && version=$value && break
    done <"$jdk/release"
fi
[ -n "$version" ] || version=$("$java" -version 2>&1) || refuse "$java does not run"
version=${version##*version \"}
version=${version#\"}
version=${version%%\"*}
major=${version%%[!0-9]*}
[ "${major:-17}" -ge 17 ] || refuse "$java is Java $version, which is too old"

# Outside macOS, Java opens a file only if the locale can spell its name. Keep a locale that names another encoding.
case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
*.[!Uu]*) ;;
*) [ -d /System/Library ] || export LC_ALL=C.UTF-8 ;;
esac

# The user's own options override the tuning, and Java's own warnings stay off standard output.
theirs="${JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"
tuning="-XX:+IgnoreUnrecognizedVMOptions -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
case $theirs in *-Xlog* | *-verbose*) ;; *) tuning="$tuning -Xlog:disable" ;; esac
# Less inlining has the fast code ready sooner, which is what counts in a run of a second.
tuning="$tuning -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000"
case $theirs in *Use*GC* | *Aggressive* | *@* | *File=*) ;; *) tuning="$tuning -XX:+UseSerialGC" ;; esac
# A small young generation stays in the processor's cache. A basis's pages go past it, and so are never copied.
case $theirs in
*-Xmn* | *-Xmx??[Mm]* | *-Xmx?[Mm]* | *New* | *Use*GC* | *@* | *File=*) ;;
*) tuning="$tuning -Xmn16m -XX:PretenureSizeThreshold=1m" ;;
esac
[ -d /sys/kernel/mm/transparent_hugepage ] && tuning="$tuning -XX:+UseTransparentHugePages"
[ -t 2 ] && tuning="$tuning -Dbas.terminal=true"
[ -t 0 ] && tuning="$tuning -Dbas.terminal.in=true"
[ -t 1 ] && tuning="$tuning -Dbas.terminal.out=true"

# A class-data archive halves the start-up. It suits one jar and one Java, so it is made here, once, if it can be,
# and bears the jar's time.
archive=$cache$jdk/$version.jsa
make_archive() (
    mkdir -p "${archive%/*}" && work=$(mktemp -d "$archive.XXXXXX") || exit
    trap 'rm -rf "$work"' EXIT
    trap 'exit 2' HUP INT TERM
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS BAS_PLUGINS
    # An empty archive records a failure, so that it is not tried on every run.
    "$java" -XX:DumpLoadedClassList="$work/classes" -cp "$jar" io.lpbasis.cli.ClassArchiveTraining "$work" &&
        "$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" -XX:SharedArchiveFile="$work/jsa" -cp "$jar" ||
        : >|"$work/jsa"
    touch -r "$jar" "$work/jsa" && mv -f "$work/jsa" "$archive"
)
sharing=-Xshare:auto
case $theirs in
*share* | *Shared* | *Archive* | *AOT* | *-javaagent*) ;;
*)
    # shellcheck disable=SC3013 # every sh has -nt, and POSIX since 2024
    { [ -f "$archive" ] && [ ! "$jar" -nt "$archive" ] && [ ! "$archive" -nt "$jar" ]; } ||
        make_archive </dev/null >/dev/null 2>&1
    [ -s "$archive" ] && sharing=-XX:SharedArchiveFile=$archive
    ;;
esac

set -f
# shellcheck disable=SC2086 # both are lists of words
exec "$java" $tuning "$sharing" "-Dbas.plugins=$plugins" ${JAVA_OPTS-} -cp "$jar" io.lpbasis.cli.Main "$@"
