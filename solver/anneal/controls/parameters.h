#pragma once

#include <map>
#include <span>
#include <string>

#include "absl/status/statusor.h"
#include "solver/run/algorithm.h"

// All that can be set in the default search. This one table feeds --set, `describe parameters`, the libraries
// and the manual. Any values within the ranges are safe together. A parameter's name has hyphens for the
// underscores.

// clang-format off
#define THIEF_PARAMETERS(SWITCH, NUMBER) \
  SWITCH(layers, "Start large instances from a bulk and a thin tail") \
  SWITCH(shortening, "Shorten a start by Lin-Kernighan where there is no time for layers") \
  SWITCH(hot_starts, "Start small instances from much hotter tours, and from backward ones") \
  SWITCH(short_tours, "Leave the time to Lin-Kernighan where the load hardly slows the thief") \
  SWITCH(race, "Race many starts, and not one alone") \
  SWITCH(breeding, "Let the tours of a race take what the others have got right") \
  SWITCH(districts, "In long runs on large instances, race one district of the best tour at a time") \
  SWITCH(ceiling, "In long coolings of large instances, melt the loaded end of a tour less than the rest") \
  SWITCH(emphasis, "Multiply what a move gains by reordering, while it is hot") \
  SWITCH(credit, "Let a shortening pay only in part for a worse order") \
  SWITCH(bridges, "Splice a split-off loop back elsewhere") \
  SWITCH(bold, "Follow some paths well beyond the leeway") \
  SWITCH(carrying, "Carry whole loops to distant periods of the tour") \
  SWITCH(leaps, "Reconnect the longest edges in every way") \
  SWITCH(reheats, "Melt and cool small regions, and keep what is better") \
  SWITCH(whole_items, "Polish lumpy instances with whole items") \
  NUMBER(start_heat, 0.66, 0.1, 3, "The heat at which a cooling of 200 sweeps starts; longer ones start hotter") \
  NUMBER(most_start_heat, 1, 0.1, 5, "The most for a new start") \
  NUMBER(most_deepening_heat, 1, 0.1, 5, "The most for a tour that is cooled again") \
  NUMBER(start_emphasis, 1.8, 1, 10, "The emphasis at which a new start begins") \
  NUMBER(deepening_emphasis, 1.6, 1, 10, "Likewise, for a tour that is cooled again; it is drawn around this") \
  NUMBER(credit_share, 0.5, 0, 1, "The share of a shortening that may pay for a worse order") \
  NUMBER(kicks, 0.03, 0, 2, "Lin-Kernighan kicks for each city of a start") \
  NUMBER(tail_share, 0.2, 0.02, 0.6, "The most of the cities that a tail takes; the least is 0.4 of this") \
  NUMBER(branch_noise, 0.6, 0, 0.99, "The share of a branch's gain that chance may take away") \
  NUMBER(two_cut_chance, 0.2, 0, 1, "That a path may close after two cuts, which mostly takes back the last move") \
  NUMBER(boldness, 1.8, 0, 20, "How far a bold path may go beyond the leeway, in typical edges") \
  NUMBER(reheat_share, 0.2, 0, 1, "Of a turn of a thousand sweeps on a large instance") \
  NUMBER(region_size, 20, 4, 200, "The cities of a reheat; it is drawn from half to twice this") \
  NUMBER(reheat_sweeps, 12, 3, 100, "The most sweeps of a reheat; the least is about half") \
  NUMBER(reheat_heat, 0.7, 0.3, 5, "The most heat of a reheat; the least is about 0.4 of this") \
  NUMBER(reheat_emphasis, 5, 1, 20, "The most emphasis of a reheat") \
  NUMBER(lumpy_heat, 3, 0.3, 20, "The most heat of a reheat with whole items") \
  NUMBER(start_share, 0.14, 0.02, 0.4, "The share of a race that goes to new starts, on a middle instance") \
  NUMBER(start_sweeps, 65, 10, 5000, "The sweeps of a start, on a middle instance in a race of 6,000") \
  NUMBER(recooling_sweeps, 100, 10, 5000, "Likewise, of a turn that cools a tour again") \
  NUMBER(pool_size, 26, 2, 100, "The tours that a race keeps at first; it ends with half") \
  NUMBER(pool_radius, 0.14, 0, 1, "How far they must be apart at first; unrelated tours are about 0.5 apart") \
  NUMBER(pressure, 2.3, 1, 20, "How strongly the better ones are chosen to be cooled again") \
  NUMBER(patience, 10, 1, 200, "The fathers in a row that may give a new tour nothing") \
  NUMBER(shortest_turn, 20, 5, 2000, "The fewest sweeps that a turn gets, on a middle instance") \
  NUMBER(settling, 1, 0, 100, "A race with more sweeps than this many times its cities gives half of the rest to districts") \
  NUMBER(race_length, 60, 1, 1000, "The longest race, in units of work for each city squared")
// clang-format on

namespace thief {

struct Parameters {
#define THIEF_SWITCH(name, help) bool name = true;
#define THIEF_NUMBER(name, usual, low, high, help) double name = usual;
  THIEF_PARAMETERS(THIEF_SWITCH, THIEF_NUMBER)
#undef THIEF_SWITCH
#undef THIEF_NUMBER
};

std::span<const AlgorithmParameter> AnnealParameters();

// From values by name, which are known ones. A switch also takes on, off, true and false.
absl::StatusOr<Parameters> ParseParameters(const std::map<std::string, std::string>& values);

}  // namespace thief
