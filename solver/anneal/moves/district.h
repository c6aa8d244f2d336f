#pragma once

#include <vector>

#include "solver/anneal/moves/terrain.h"
#include "solver/base/state_archive.h"

namespace thief {

// The cities nearest to a centre, where moves begin while the rest of the tour stands still.
struct District {
  City centre = 0;
  int32_t size = 0;  // or 0 for the whole terrain

  bool is_whole() const { return size == 0; }
  int32_t CountOf(int32_t cities) const { return is_whole() ? cities : size; }
  bool FitsIn(const Terrain& terrain) const {
    return centre >= 0 && centre < terrain.city_count() && size >= 0 && size <= terrain.city_count();
  }
  // By their numbers, so that a sweep stays in the cache. Empty for the whole terrain.
  std::vector<City> Cities(const Terrain& terrain) const;

  void Transfer(StateArchive& archive) { archive(centre, size); }
};

}  // namespace thief
