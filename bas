#!/bin/sh
# Runs bas from a checkout, and builds it first if the build is missing or stale.

self=$0
while [ -h "$self" ]; do
    link=$(readlink "$self")
    case $link in /*) self=$link ;; *) self=$(dirname "$self")/$link ;; esac
done
case $self in */*) root=${self%/*} ;; *) root=. ;; esac
root=$(CDPATH='' cd -P -- "$root" && pwd) || exit 2

target=$root/bas-cli/target
jar=$target/bas.jar
lock=$target/build.lock

is_fresh() {
    [ -f "$jar" ] &&
        [ -z "$(find "$root/pom.xml" "$root"/bas-*/pom.xml "$root"/bas-*/src/main \
            "$root"/*/bas-*/pom.xml "$root"/*/bas-*/src/main -newer "$jar" 2>/dev/null)" ]
}

fail() {
    echo "bas: error: $1" >&2
    exit 2
}

# One build at a time. The lock is a link to its owner's process number, so that one left by a crash can be told.
build() (
    { mkdir -p "$target" && [ -w "$target" ]; } || fail "cannot build in $root; make it writable"
    until ln -s $$ "$lock" 2>/dev/null; do
        kill -0 "$(readlink "$lock")" 2>/dev/null || rm -f "$lock"
        sleep 1
    done
    trap 'rm -f "$lock"' EXIT
    trap 'rm -f "$jar"; exit 2' HUP INT TERM
    is_fresh && exit
    command -v mvn >/dev/null || fail "building needs Maven; install it, so that mvn is on the PATH"
    echo "bas: building, which takes a moment" >&2
    if ! (cd "$root" && mvn -B -q -Dquick package) </dev/null >"$target/build.log" 2>&1; then
        rm -f "$jar"
        cat "$target/build.log" >&2
        fail "the build failed; it needs a JDK, 17 or later"
    fi
    # Maven leaves a jar alone if it comes out the same.
    touch "$jar"
)

{ is_fresh && [ ! -h "$lock" ]; } || build || exit 2

plugins=$root/plugins
cache=$target/cache$root
# shellcheck source=bas-cli/src/dist/lib/launch.sh
. "$root/bas-cli/src/dist/lib/launch.sh"
