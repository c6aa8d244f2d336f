#!/usr/bin/env bash
# Proves, in a scratch folder, that each way of shipping the present commit solves an instance, and that all
# give the same solution. It builds the library twice, so it is not among the default tests.
# usage: tests/shipping/prove.sh [-DOPTION=VALUE...]
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
url=file://$root
commit=$(git -C "$root" rev-parse HEAD)
"$root/tools/setup.sh" build ship

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
trap 'tail -n 40 "$work/log"; echo "FAILED at line $LINENO" >&2' ERR
set -E

quietly() { "$@" >>"$work/log" 2>&1; }
solve() { quietly "$1" solve instance.ttp --work-limit 200000 --output "$2"; }
passed() {
  cmp expected.sol actual.sol
  rm actual.sol
  echo "ok: $1"
}
consume() {
  quietly cmake -S consumer -B "$@" -G Ninja
  quietly cmake --build "$1" --parallel "$(nproc)"
  "$1/consumer" instance.ttp >actual.sol
}

quietly git clone "$url" clone
quietly git -C clone checkout --detach "$commit"
quietly clone/tools/build.sh build "$@" thief
quietly clone/build/thief generate --random 300 --items-per-city 3 --seed 1 --output instance.ttp
solve clone/build/thief expected.sol
quietly clone/build/thief check instance.ttp expected.sol
[[ $(clone/build/thief --version) == *"${commit:0:10}"$'\n'* ]]
echo "ok: a build from a git URL"

quietly clone/build/thief bench instance.ttp --work-limit 200000 --out campaign
quietly clone/build/thief front instance.ttp --work-limit 200000 --output front
quietly clone/tools/submit.sh entry --front instance.ttp front.x campaign
quietly cmake --install clone/build --prefix "$work/prefix"
quietly cpack --config clone/build/CPackConfig.cmake
cp -r clone/tests/shipping/consumer clone/build/thief_*.deb .
# From here on nothing can lean on the sources or the build.
rm -rf clone entry

tar xf entry.tar.gz
(cd entry && sha256sum --check --quiet SHA256SUMS)
solve entry/thief actual.sol
cmp expected.sol entry/solutions/instance.ttp.anneal.*
cmp front.x entry/fronts/front.x
cmp front.f entry/fronts/front.f
tar xf entry/thief-source.tar.gz
cmake -DSOURCE_DIR=thief-source -DOUTPUT=commit.h -P thief-source/tools/packaging/write_commit.cmake
grep -q "${commit:0:10}" commit.h
passed "the submission"

solve prefix/bin/thief actual.sol
passed "cmake --install"

quietly apt-get install --simulate ./thief_*.deb
dpkg-deb --extract thief_*.deb package
[[ $(man --warnings -M package/usr/share/man thief 2>warnings) == *--time-limit* && ! -s warnings ]]
bash -c 'source package/usr/share/bash-completion/completions/thief && complete -p thief' >/dev/null
solve package/usr/bin/thief actual.sol
passed "the Debian package"

consume found -DCMAKE_PREFIX_PATH="$work/package/usr"
passed "find_package"

consume fetched -DTHIEF_URL="$url" -DTHIEF_TAG="$commit"
passed "FetchContent"
