#pragma once

#include <optional>

#include "solver/anneal/moves/contender.h"
#include "solver/anneal/race/schedule.h"
#include "solver/base/random.h"

// The many short, hot turns of a middle instance would melt a vast one's order, which takes long to settle.
// Within one district they leave the rest of that order in place, and their results can breed.

namespace thief {

// The share of a race's time that is better spent on districts of its winner.
double DistrictShare(const Terrain& terrain, const RacePlan& race);

// Draws a race in one district of `champion`, unless too little time is left before `end`.
std::optional<RacePlan> PlanDistrict(const Terrain& terrain, const Tour& champion, BudgetTime now,
                                     BudgetTime end, Random& random);

}  // namespace thief
