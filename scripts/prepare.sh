#!/bin/sh
# The Makefile's set-up. Each step says what it installs, and is skipped once it is done.
#
#   prepare.sh build            the environment and the compiled loops
#   prepare.sh cholmod          the environment, and SuiteSparse and scikit-sparse if possible
#   prepare.sh extra NAMES      the environment, and the packages of these extras, as in test,cobra
#   prepare.sh programs TARGET  the other solvers that `test` or `bench` compares with, LaTeX
#                               for `report`, the `emulator` of an old processor, or the
#                               `compilers` for other systems
#   prepare.sh wheel-tools DIR  a new environment in DIR, with the tools that build a wheel
set -eu
exec >&2 </dev/null # standard input and output belong to the command that follows

VENV=${VENV:-.venv}
python=$VENV/bin/python
export PIP_DISABLE_PIP_VERSION_CHECK=1

say() { printf 'set-up: %s\n' "$*"; }
have() { command -v "$1" >/dev/null 2>&1; }

# A stamp holds a checksum of whatever its step depends on.
is_done() { [ "$(cat "$VENV/done-$1" 2>/dev/null)" = "$2" ]; }
mark_done() { printf '%s' "$2" >"$VENV/done-$1"; }
requirements() { { pwd -P; cat pyproject.toml setup.py; } | cksum; }

# Only as root or where sudo needs no password. A failure is not tried again.
apt_install() {
    [ "${SYSTEM_PACKAGES:-}" != no ] && have apt-get && ! is_done "apt-$1" failed || return 1
    sudo=
    if [ "$(id -u)" != 0 ]; then
        sudo -n true 2>/dev/null || return 1
        sudo="sudo -n"
    fi
    say "installing with apt-get: $*"
    mkdir -p "$VENV"
    apt="$sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq"
    $apt update >"$VENV/apt.log" 2>&1 || true # the lists that are there may still serve
    $apt install -y --no-install-recommends "$@" >>"$VENV/apt.log" 2>&1 && return
    say "apt-get failed; see $VENV/apt.log"
    mark_done "apt-$1" failed
    return 1
}

find_python() {
    for candidate in ${PYTHON:-python3 python3.14 python3.13 python3.12 python3.11 python}; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            echo "$candidate"
            return
        fi
    done
    say "Python 3.11 or later is needed; name it with: make PYTHON=/path/to/python" >&2
    return 1
}

create_venv() {
    base=$(find_python)
    say "creating a virtual environment in $1, with $("$base" --version)"
    "$base" -c 'import ensurepip' 2>/dev/null || apt_install python3-venv || true
    "$base" -m venv "$@"
}

environment() {
    if ! [ -x "$python" ] || ! is_done venv yes; then
        rm -f "$VENV"/done-*
        create_venv "$VENV"
        mark_done venv yes
    fi
    if ! is_done package "$(requirements)"; then
        say "installing lpsolve's dependencies (NumPy, SciPy, Cython and a few more) in $VENV"
        install_package . "setuptools>=77"
        mark_done package "$(requirements)"
    fi
}

# The loops are compiled by `loops`, which redoes only what has changed.
install_package() { LPSOLVE_BUILD=uncompiled "$python" -m pip install -q -e "$@"; }

extra() {
    is_done "extra-$1" "$(requirements)" && return
    say "installing the packages of the extras '$1' (see pyproject.toml) in $VENV"
    install_package ".[$1]"
    mark_done "extra-$1" "$(requirements)"
}

# Prints the installed version as one number, 704 for 7.4. Fails if there is none.
suitesparse_version() {
    for folder in "${SUITESPARSE_INCLUDE_DIR:-/usr/include/suitesparse}" /usr/include; do
        [ -f "$folder/cholmod.h" ] || continue
        awk '$1 == "#define" && $2 == "SUITESPARSE_MAIN_VERSION" { main = $3 }
             $1 == "#define" && $2 == "SUITESPARSE_SUB_VERSION" { print 100 * main + $3 }' \
            "$folder/SuiteSparse_config.h"
        return
    done
    return 1
}

lacks_openblas() { have dpkg && ! dpkg -s libopenblas-dev >/dev/null 2>&1; }

cholmod_line() {
    if have apt-get; then
        echo "sudo apt-get install libsuitesparse-dev libopenblas-dev && make cholmod"
    elif have dnf; then
        echo "sudo dnf install suitesparse-devel openblas-devel && make cholmod"
    elif have brew; then
        prefix=$(brew --prefix)
        echo "brew install suite-sparse && SUITESPARSE_INCLUDE_DIR=$prefix/include/suitesparse" \
            "SUITESPARSE_LIBRARY_DIR=$prefix/lib make cholmod"
    else
        echo "install SuiteSparse and OpenBLAS with their headers, then: make cholmod"
    fi
}

cholmod() {
    is_done cholmod "$(requirements)" && return
    if ! suitesparse_version >/dev/null || lacks_openblas; then
        apt_install libsuitesparse-dev libopenblas-dev || true
    fi
    if ! version=$(suitesparse_version); then
        say "CHOLMOD is left out. To add it: $(cholmod_line)"
        return
    fi
    wanted=scikit-sparse
    [ "${version:-0}" -ge 704 ] || wanted='scikit-sparse<0.5' # 0.5 needs SuiteSparse 7.4
    say "installing $wanted, for CHOLMOD, in $VENV"
    if ! install_package ".[cholmod]" "$wanted" >"$VENV/cholmod.log" 2>&1; then
        say "that failed (see $VENV/cholmod.log), so CHOLMOD is left out."
        say "To try again: $python -m pip install '$wanted'"
    fi
    mark_done cholmod "$(requirements)"
}

is_compiled() { [ -n "$(find lpsolve -name '*.so')" ]; }

loops_state() {
    {
        echo "${LPSOLVE_BUILD:-fast}"
        find lpsolve -name '*.so' | sort
        find lpsolve -name '*.pxd' | sort | sed 'p; s/pxd$/py/' | xargs cat setup.py
    } | cksum
}

loops() {
    is_compiled && is_done loops "$(loops_state)" && return
    say "compiling the loops that have changed; all of them take a few minutes"
    if ! "$python" setup.py -q build_ext --inplace; then
        [ -z "${LPSOLVE_BUILD:-}" ] || return 1
        say "compiling failed, so the loops stay uncompiled"
        LPSOLVE_BUILD=uncompiled "$python" setup.py -q build_ext --inplace
    fi
    mark_done loops "$(loops_state)"
}

# The C library's headers for the kind of processor that this machine does not have.
foreign_headers() {
    if [ "$(uname -m)" = x86_64 ]; then
        echo /usr/aarch64-linux-gnu/include/stdio.h:libc6-dev-arm64-cross
    else
        echo /usr/x86_64-linux-gnu/include/stdio.h:libc6-dev-amd64-cross
    fi
}

# Each argument is a command or a file, and the Debian package that holds it, as COMMAND:PACKAGE.
programs() {
    missing=
    for each; do
        have "${each%:*}" || [ -f "${each%:*}" ] || missing="$missing ${each#*:}"
    done
    # shellcheck disable=SC2086 # one word for each package
    [ -z "$missing" ] || apt_install $missing ||
        say "some checks will be skipped. To add them: sudo apt-get install$missing"
}

case ${1:-} in
build)
    environment
    loops
    ;;
cholmod)
    environment
    cholmod
    ;;
extra)
    environment
    extra "$2"
    ;;
programs)
    case $2 in
    test) programs glpsol:glpk-utils lp_solve:lp-solve clp:coinor-clp cbc:coinor-cbc ;;
    report) programs pdflatex:texlive-latex-recommended pdflatex:lmodern ;;
    bench) programs esolver:qsopt-ex ;;
    emulator) programs qemu-x86_64:qemu-user ;;
    compilers)
        programs clang:clang x86_64-w64-mingw32-gcc:gcc-mingw-w64-x86-64-win32 "$(foreign_headers)"
        ;;
    esac
    ;;
wheel-tools)
    create_venv "$2" --clear
    say "installing build and auditwheel in $2; compiling then takes a few minutes"
    "$2/bin/python" -m pip install -q "build>=1.4" "auditwheel>=6.8"
    ;;
*)
    echo "usage: prepare.sh build | cholmod | extra NAMES | programs TARGET | wheel-tools DIR"
    exit 2
    ;;
esac
