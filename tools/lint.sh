#!/usr/bin/env bash
# Runs every linter, and fails if any of them does. clang-tidy needs a build/ made by tools/test.sh.
set -euo pipefail
cd "$(dirname "$0")/.."
tools/setup.sh lint

files() { find .ci io perf solver tests tools -type f \( "$@" \) -print0 2>/dev/null || true; }

# As the build has them, a folder at a time.
compiled_files() { sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build/compile_commands.json | sort -u | tr '\n' '\0'; }

failed=()
lint() {
  echo "== $1"
  xargs -0 -r "${@:2}" || failed+=("$1")
}

lint clang-format clang-format --dry-run --Werror < <(files -name '*.cpp' -o -name '*.h')
echo "== includes"
tools/check_includes.py || failed+=(includes)
lint shellcheck shellcheck --external-sources < <(files -name '*.sh' -o -name '*.bash' -o -path .ci/run)
lint flake8 flake8 < <(files -name '*.py')
lint mypy mypy --strict < <(files -name '*.py' -not -path 'tests/*')
# The compile commands may hold an option that only GCC uses.
lint clang-tidy -n 1 -P "$(nproc)" clang-tidy -p build --quiet --extra-arg=-Wno-unused-command-line-argument \
  < <(compiled_files)

if ((${#failed[@]} > 0)); then
  echo "Failed: ${failed[*]}" >&2
  exit 1
fi
