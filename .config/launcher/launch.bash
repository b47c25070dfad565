# What the launchers of a checkout and of the packages share. They set $java, then source this with their arguments.
# shellcheck disable=SC2154,SC2086 # $java is the caller's; the user's options are split into words on purpose
shared=${BASH_SOURCE[0]%/*}

# The JVM decodes arguments and file names by the locale, and falls back to ASCII if that is "C" or not installed.
# Only a locale that names another encoding is left alone. On macOS it always uses UTF-8.
if [[ $OSTYPE == linux* ]]; then
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
    *.[Uu][Tt][Ff]*8*) utf8=true ;;
    *.* | *@*) utf8=false ;;
    *) utf8=true ;;
  esac
  if $utf8; then { export LC_ALL=C.UTF-8; } 2>/dev/null; fi
fi

# The window is a program of its own, so that the commands need not load, or even build, its toolkit.
window=false
if [[ $# -eq 0 || $1 == gui ]]; then
  window=true
  # Options, such as --help, are answered by the command line.
  for argument in "${@:2}"; do [[ $argument != -* ]] || window=false; done
fi
if $window && [[ $OSTYPE == linux* && -z ${DISPLAY:-} ]]; then
  echo "error: there is no display for the window; use 'eigentone solve MODEL --out DIR', or see --help" >&2
  exit 2
fi

options=("@$shared/jvm.options")
[[ ${EIGENTONE_JAVA_OPTS:-} == *Use*GC* ]] || options+=("@$shared/collector.options")

# train JAR ARCHIVE: solves a few small models, and keeps the classes that they load in a form that the JVM can map.
# Without an archive the start is merely slower, so a failure leaves an empty one, which is not used.
train() {
  local scratch
  scratch=$(mktemp -d "$2.XXXXXX" 2>/dev/null) || return 0
  local made=$scratch/classes.jsa
  {
    "$java" "${options[@]}" -XX:DumpLoadedClassList="$scratch/list" -Deigentone.training=true -jar "$1" \
      "$scratch" "$shared"/training/*.yaml
    "$java" "${options[@]}" -Xshare:dump --add-modules=jdk.incubator.vector -XX:SharedClassListFile="$scratch/list" \
      -XX:SharedArchiveFile="$made" -cp "$1"
  } </dev/null >/dev/null 2>&1 || : >"$made"
  mv -f "$made" "$2" 2>/dev/null || : >"$2"
  rm -rf "$scratch"
}

# open_window JAR [FILE]
open_window() {
  set -f
  exec "$java" "@$shared/jvm.options" ${EIGENTONE_JAVA_OPTS:-} -jar "$@"
}

# run_command JAR ARCHIVE ARGUMENT...
run_command() {
  [[ ! -s $2 ]] || options+=(-XX:SharedArchiveFile="$2")
  [[ ! -t 2 || ${TERM:-dumb} == dumb ]] || options+=(-Deigentone.terminal=true)
  set -f
  exec "$java" "${options[@]}" ${EIGENTONE_JAVA_OPTS:-} -jar "$1" "${@:3}"
}
