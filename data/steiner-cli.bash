# shellcheck shell=bash
# Completion for steiner-cli. The options and the names of sections come from the program itself.

_steiner_cli() {
  local word=${COMP_WORDS[COMP_CWORD]} IFS=$'\n' choices=
  case $COMP_CWORD:${COMP_WORDS[COMP_CWORD - 1]}:$word in
  1:*) choices=$(printf '%s\n' props export solve sweep sections --help --version) ;;
  *:--units:*) choices=$(printf '%s\n' mm cm m in ft) ;;
  *:--drawn-in:*) choices=$(printf '%s\n' mm cm m in ft pt px) ;;
  *:--notation:*) choices=$(printf '%s\n' standard american european) ;;
  *:--preset:*) choices=$(printf '%s\n' figure problem solution sheet) ;;
  *:--dimensions:*) choices=$(printf '%s\n' all overall) ;;
  *:--paper:*) choices=$(printf '%s\n' a4 letter) ;;
  *:--section:*) choices=$("$1" sections | tr -d ' ') ;;
  *:*:-*) choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- '--[a-z][a-z-]*' | sort -u) ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _steiner_cli steiner-cli
