#pragma once

#include <cstdint>

#include "solver/anneal/controls/parameters.h"
#include "solver/anneal/moves/district.h"

namespace thief {

inline constexpr int32_t kMostTurns = 2000;  // of each kind
// somewhat beyond the longest budget, and two of them still add up without overflow
inline constexpr BudgetTime kLatest = BudgetTime::Seconds(4.1e9);

// How one race spends its share of the budget. New starts get a short turn each. Then tours of the pool are
// cooled again, in turns that grow longer, and in a last turn the best is reheated.
struct RacePlan {
  enum class Kind : uint8_t {
    kOpen,         // the winners of earlier races join it late
    kIndependent,  // they take no part
    kDeepening,    // it has them alone, and no starts
    kDistrict,     // it has the champion alone, and cools one district of it
    kReheats,      // the best of them is reheated
    kShortening,   // it is shortened
  };

  BudgetTime start;
  BudgetTime length;
  Kind kind = Kind::kOpen;
  District district{};
  int32_t starts = 0;
  int32_t recoolings = 0;
  double start_share = 0;  // of the length
  double last_share = 1;
  double growth = 1;  // from the first recooling to the last

  int32_t turns() const { return starts + recoolings + (last_share > 0 ? 1 : 0); }
  // Whether the turn after so many is the one that reheats the winner.
  bool IsFinal(int32_t done) const { return done >= starts + recoolings; }
  // The share of the length that is gone after so many turns.
  double ShareAfter(int32_t done) const;
  // Whether the winners of earlier races may join after so many turns.
  bool AdmitsVeterans(int32_t done, int32_t cities) const;

  void Transfer(StateArchive& archive);
};

// For a stretch read from a checkpoint: whether every moment planned within it is safe to compute with.
bool EndsInTime(BudgetTime start, BudgetTime length);

// Gives a race as many turns as pay. Annealing cannot rearrange clusters, so on uneven ground tours differ
// widely, and many short turns have much to give each other. On even ground a few long, hot coolings do
// better, and a short race has just one. That has nothing to show until its end, so only the race that
// `ends_run` risks it.
RacePlan WithTurns(RacePlan race, int32_t cities, double unevenness, const Parameters& parameters,
                   bool ends_run = false);

// Plans the length and kind of the race that begins at `now`, in a run that ends at `end`. `effort` is the
// length of the longest race so far.
//
// A long run begins with a short race, so that there is soon a well cooled result. On a small instance races
// are of limited length, and repeat; they are independent but for the last, or the champion's offspring would
// win them all. A race much shorter than the longest could hardly beat the champion, and works on it.
RacePlan PlanRace(int32_t cities, BudgetTime now, BudgetTime end, BudgetTime effort,
                  const Parameters& parameters);

}  // namespace thief
