# shellcheck shell=bash
# What start, refresh and CI need before they call Jupyter.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)

say() { echo "umbra: $*" >&2; }

fail() {
  say "$@"
  exit 1
}

have() { command -v "$1" >/dev/null; }

build_jar() {
  # The kernel must run on the JDK that Maven builds with.
  if [[ -n ${JAVA_HOME:-} ]]; then
    PATH=$JAVA_HOME/bin:$PATH
  fi
  [[ $(java --list-modules 2>/dev/null) == *jdk.jshell* ]] ||
    fail "no JDK found (a JRE is not enough): install JDK 17 or later."
  if [[ -f $root/target/umbra.jar && -f $root/target/umbra-kernel.jar ]]; then
    local changed
    changed=$(cd "$root" && find pom.xml src/main src/build data -newer target/umbra.jar 2>/dev/null) || true
    [[ -n $changed ]] || return 0
  fi
  have mvn || fail "no mvn found: install Maven."
  say "building target/umbra.jar"
  (cd "$root" && mvn -B -q -DskipTests -Dmaven.test.skip package) || fail "the build failed."
}

apt_install() {
  local sudo=()
  ((EUID == 0)) || sudo=(sudo)
  say "installing Debian's packages: $*"
  "${sudo[@]}" apt-get update -qq &&
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@"
}

# Succeeds if any of the given Jupyter subcommands is installed.
have_jupyter() {
  local name
  for name; do
    have jupyter && have "jupyter-$name" && return 0
  done
  return 1
}

# Puts a Jupyter with one of the given subcommands on the PATH, installing one if need be.
find_jupyter() {
  have_jupyter "$@" && return 0
  local venv=$root/.venv
  PATH=$venv/bin:$PATH
  have_jupyter "$@" && return 0

  say "installing Jupyter into $venv"
  local existed=false
  [[ ! -e $venv ]] || existed=true
  { [[ -x $venv/bin/pip ]] || python3 -m venv "$venv"; } &&
    "$venv/bin/pip" install --quiet --retries 1 --disable-pip-version-check \
      --requirement "$root/notebooks/support/requirements.txt" && return 0
  $existed || rm -rf "$venv"
  hash -r

  say "pip could not install Jupyter"
  have apt-get && apt_install jupyter-core jupyter-notebook jupyter-nbconvert &&
    have_jupyter "$@" && return 0
  fail "could not install Jupyter: see https://jupyter.org/install, then run this again."
}

# Looks in Jupyter's data folders, since Debian's Jupyter may come without `jupyter kernelspec`.
have_java_kernel() {
  local folder
  while read -r folder; do
    [[ ! -f $folder/kernels/java/kernel.json ]] || return 0
  done < <(jupyter --paths | sed -n '/^data:/,/^runtime:/p')
  return 1
}

trust() {
  if have_jupyter trust; then
    jupyter trust "$@"
  else # Debian's Jupyter may have the library without its command.
    /usr/bin/python3 -m nbformat.sign "$@"
  fi
}

# Makes `java` name the user's own kernel if there is one, and else the fallback. The fallback is
# put on the search path of this process alone, so nothing of the user's is written to.
choose_kernel() {
  case ${UMBRA_KERNEL:-$1} in
  auto)
    if have_java_kernel; then
      say "using your own java kernel"
      return 0
    fi
    ;;
  fallback) ;;
  *) fail "UMBRA_KERNEL must be auto or fallback, not '$UMBRA_KERNEL'." ;;
  esac
  say "using the fallback kernel"
  export JUPYTER_PATH=$root/notebooks/support${JUPYTER_PATH:+:$JUPYTER_PATH}
}
