#pragma once

// The default search's measured constants, in one place.

#include <cstddef>

#include "solver/base/portable_math.h"
#include "solver/base/random.h"
#include "solver/base/ticks.h"
#include "solver/model/instance.h"
#include "solver/run/budget_time.h"

namespace thief {

// No one setting suits every instance or every place in one, so settings are drawn, each scale as likely as
// the next.
struct Range {
  double low;
  double high;

  double Draw(Random& random, double stretch = 1) const {
    return low * PortablePow(stretch * high / low, random.Uniform());
  }
};

// The terrain.

inline constexpr size_t kSpacingNeighbours = 4;
inline constexpr float kMeanSpacingShare = 0.08F;

// Starts.

// At this size, half of the starts are those for small instances.
inline constexpr double kMiddleCities = 1300;
inline double Smallness(int32_t cities) { return kMiddleCities / (cities + kMiddleCities); }

// Below a few hundred cities, reheats find what coolings miss, so they get most of every turn.
inline constexpr double kTinyCities = 700;
inline double Tininess(int32_t cities) { return 1 / (1 + cities / kTinyCities * (cities / kTinyCities)); }
inline constexpr double kTinyStartReheatShare = 0.8;

inline constexpr double kHeatAt200Sweeps = 0.66;
inline constexpr double kMostHeat = 1;
inline constexpr double kStartEmphasis = 1.8;
inline constexpr int32_t kStartCarries = 4;
inline constexpr Range kRivalHeatFactor{0.7, 4};
inline constexpr Range kRivalEmphasis{1, 4};
inline constexpr double kBackwardChance = 0.5;
inline constexpr double kShorteningShare = 0.35;
inline constexpr double kKicksPerCity = 0.03;
inline constexpr double kLoneKicksPerCity = 0.6;  // in each round, where there is no cooling
inline constexpr double kMostKicksPerCity = 1e6;
inline constexpr double kFlatDrag = 0.05;        // the share by which the load lengthens the journey
inline constexpr double kFlatReheatShare = 0.7;  // at that drag
inline constexpr double kNegligibleDrag = 0.005;
inline constexpr double kMostFlatSweeps = 5000;

// Layers.

inline constexpr double kLayerChance = 0.9;
inline constexpr double kLeastLayerSweeps = 30;
inline constexpr Ticks kLayerTicksPerCity = 4000;
inline constexpr Ticks kLongestSetUp = 500'000'000;
inline constexpr Range kTailShare{0.08, 0.2};
inline constexpr Range kRunFee{8, 30};         // in mean edges
inline constexpr double kBulkPosition = 0.48;  // as a share of the tail's
inline constexpr int kJunctionTries = 30;
inline constexpr double kTailKickFactor = 3;

// Deepening.

inline constexpr double kMostDeepeningHeat = 0.8;
inline constexpr double kDeepeningEmphasis = 1.6;
inline constexpr int32_t kDeepeningCarries = 3;
inline constexpr double kReheatShare = 0.15;  // of a turn of a thousand sweeps
inline constexpr double kReheatPower = 0.2;   // of the sweeps, with which that share grows
inline constexpr double kSmallReheatShare = 0.7;
inline constexpr double kTinyReheatShare = 0.93;
inline constexpr double kMostReheatSweeps = 12'000;  // they are used up by then
inline constexpr double kTrialShare = 0.4;           // of the reheats, before the parent may take over again

// Exchanges.

inline constexpr double kBranchNoise = 0.6;  // the share of a branch's gain that chance may take away
inline constexpr float kTwoCutChance = 0.2F;
inline constexpr double kBoldness = 2.5;  // in typical edges, over a uniform number
inline constexpr double kBoldest = 0.05;  // which is at least this
// On the smallest instances. A bold sweep takes several times as long.
inline constexpr double kBoldStartChance = 0.2;
inline constexpr double kBoldReheatChance = 0.15;
inline constexpr int kSpliceTries = 4;
inline constexpr float kLargestAlwaysPriced = 150;  // in cities carried
inline constexpr float kRarestPricing = 16;

// Cooling.

inline constexpr double kColdHeat = 0.1;
inline constexpr float kQuenchHeat = 0.003F;
inline constexpr float kOwnLengthShare = 0.35F;
inline constexpr double kEmphasisShare = 0.8;  // of the cooling, after which there is none
inline constexpr float kCredit = 0.5F;
inline constexpr double kCreditShare = 0.9;  // of the cooling, after which it is full
inline constexpr Ticks kSweepTicksPerCity = 1000;
inline constexpr Ticks kQuenchSweeps = 3;
inline constexpr int kSweepsPerFit = 6;
inline constexpr City kCitiesPerHeat = 256;
inline constexpr float kSpacingsPerTry = 2.5F;
inline constexpr int kMostTries = 20;

// Carrying loops.

inline constexpr double kCarryShare = 0.45;  // of the cooling, after which there is none
inline constexpr int kPeriods = 16;
inline constexpr double kPeriodsByRate = 0.6;
inline constexpr float kSoftShare = 0.5F;
inline constexpr float kHardSpacings = 1.5F;
inline constexpr double kLargestLoopShare = 0.125;  // of the tour
inline constexpr double kSmallestLoopShare = 0.0005;
inline constexpr double kCrowding = 0.125;
inline constexpr int kCarriesPerRound = 10;
inline constexpr double kLeastCarryGain = 5;  // in typical edges

// Leaps.

inline constexpr float kShortestLeap = 20;  // in spacings
inline constexpr size_t kMostLeaps = 16;
inline constexpr double kLeapSlack =
    1.1;  // new edges may be this much longer, in case the order makes up for it

// Reheats in the field.

inline constexpr Range kRegionSize{10, 40};
inline constexpr Range kSweeps{5.5, 12};
inline constexpr Range kHeat{0.27, 0.7};
inline constexpr Range kEmphasis{1, 5};
inline constexpr float kRimRarity = 1.7F;  // a city of the rim is visited with a chance of exp(-this)
inline constexpr float kRimHeat = 0.08F;
inline constexpr int kDescentTries = 4;
inline constexpr size_t kMostDescentVisits = 10;
inline constexpr float kLeastGain = 1e-4F;  // in typical edges
inline constexpr double kSmallReheatTicksPerCity = 7e4;
inline constexpr double kSmallReheatExtraCities =
    1000;                                          // they last longer where one can change the whole order
inline constexpr double kNegligibleDoubt = 0.003;  // in typical edges

// Labels.

inline constexpr double kPackingTolerance = 5e-4;
inline constexpr float kMostStaleness = 2;  // in tours
inline constexpr int kMostCrowding = 64;    // cities to one slot
inline constexpr int kLongestUnrepacked = 16;

// Pricing in the field.

// Both in standard deviations of an estimate. A few cities are cheap to walk, and their errors have long
// tails.
inline constexpr float kBenefitOfDoubt = 0.7F;
inline constexpr float kBenefitForOneCity = 4;
inline constexpr float kSureMargin = 4;  // an estimate that passes by this much is not walked
inline constexpr float kLongestUnwalked = 20;
inline constexpr float kLongMove = 40;  // in cities carried
inline constexpr float kLongShare =
    1.0F / 16;  // of the tour: the field is no longer straight along such a segment

// Reheats with whole items.

inline constexpr int32_t kLeastSmoothCities = 40;
inline constexpr int32_t kMostLumpyCities = 2000;
inline constexpr double kLeastSmoothItems = 300;  // that fit the knapsack
inline constexpr double kFewItems = 100;
inline constexpr double kMixedExactShare = 0.5;
inline constexpr int kCentreDraws = 3;  // the latest in the tour is taken
inline constexpr double kExactBoldChance = 0.25;
inline constexpr size_t kReheatStates = 200;
inline constexpr int kExactQuenchSweeps = 2;
inline constexpr double kDoubtfulShare = 0.15;  // of an item's profit
inline constexpr double kLambdaStep = 0.05;
inline constexpr Range kExactRegionSize{15, 60};
inline constexpr Range kExactSweeps{10, 40};
inline constexpr Range kExactHeat{0.3, 4};
inline constexpr Range kItemHeatShare{0.02, 3};
inline constexpr Range kStiffness{0.002, 0.2};  // the rise in the capacity's price per item, in mean ratios

// Pricing with whole items.

inline constexpr Position kLongestRepack = 15;
inline constexpr float kRepackPriceChange = 0.02F;
inline constexpr double kOverloadSpeedLoss = 0.6;  // of the minimum speed

// Races.

inline constexpr BudgetTime kShortestFirstRace = BudgetTime::Seconds(3);
// From one race to the next. Until a long final has cooled, the result of the race before it is all there is.
inline constexpr int64_t kGrowth = 20;
inline constexpr double kGroupSize = 3;
// The share of a race before its final. It rises from even to uneven ground, and from ample to spare sweeps.
inline constexpr double kLeastKnockoutShare = 0.3;
inline constexpr double kMostKnockoutShare = 0.62;
inline constexpr double kEven = 0.2;
inline constexpr double kUneven = 0.55;
inline constexpr double kAmpleSweeps = 25'000;
inline constexpr double kSpareSweeps = 250'000;
inline constexpr double kStartWeight = 1.5;  // against a later round of the knockout
inline constexpr int32_t kMostStarts = 256;
inline constexpr double kStartsPower = 0.68;
inline constexpr double kOverheadCities = 20;  // what a turn costs besides its cities
inline constexpr double kLongestRacePerSquaredCity = 1.4e4;
// On thousands of cities no start of a second race comes near the champion, so its knockout would be wasted.
inline constexpr double kStretchedRaceCities = 2000;
inline constexpr double kMostRaceStretch = 2;
inline constexpr double kShortestTurnPerCity = 4e4;
// Somewhat beyond the longest budget, and two of them still add up without overflow.
inline constexpr BudgetTime kLatest = BudgetTime::Seconds(4.1e9);

// Slices and packing.

inline constexpr size_t kStates = 1000;
inline constexpr size_t kStatesWithoutSearch = 20'000;
// A slice begins by rebuilding its model, so it lasts several sweeps where that keeps a signal waiting
// little.
inline constexpr Ticks kSweepsPerSlice = 5;
inline constexpr Ticks kLongestSlice = 150'000'000;

}  // namespace thief
