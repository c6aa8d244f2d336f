#pragma once

#include "solver/anneal/moves/district.h"
#include "solver/anneal/moves/heat.h"
#include "solver/anneal/starts/layers.h"

namespace thief {

inline constexpr double kLoneKicksPerCity = 0.6;  // in each round, where there is no cooling

// What a turn does. Its last share goes to reheats. The rest goes to shortening, until the kicks or its share
// of that rest run out, and then to cooling.
struct Recipe {
  Layers layers{};
  double shortening_share = 0;
  double kicks_per_city = 0;
  Cooling cooling{};
  double reheat_share = 0;
  bool whole_items = false;  // in the reheats, if the instance is lumpy
  District district{};       // that is cooled and reheated
};

// A start's place in its race.
enum class Entry : uint8_t { kAlone, kFirst, kRival };

// For a new contender, whose turn is worth `ticks`. `favourite` is the best packed tour so far, from which it
// may take its tail. Starts are drawn, since no one kind suits every instance, but the first of a race is of
// the kind that does best on average.
Recipe NewStart(const Terrain& terrain, const Contender& favourite, Ticks ticks, Entry entry, Random& random,
                Ticks& work);

// For a packed contender that is cooled again.
Recipe Deepening(const Terrain& terrain, const Contender& contender, District district, Ticks ticks,
                 Random& random);

// Where a packed contender's load hardly delays the thief, the order matters little and the length much.
// Lin-Kernighan and then reheats do better than a cooling, unless there is time for thousands of sweeps.
bool WantsShortTour(const Terrain& terrain, const Contender& contender, Ticks ticks, bool has_starts);
Recipe ShortTour(const Terrain& terrain, const Contender& contender);

Recipe ReheatsAlone(const Contender& contender);

}  // namespace thief
