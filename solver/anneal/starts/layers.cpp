#include "solver/anneal/starts/layers.h"

#include <algorithm>

#include "solver/anneal/controls/scales.h"
#include "solver/packing/threshold.h"

namespace thief {
namespace {

constexpr Range kRunFee{8, 30};         // in mean edges: what the way to a run and back costs
constexpr double kBulkPosition = 0.48;  // where a city of the bulk stands, as a share of the tail's position
constexpr int kJunctionTries = 30;      // enough to come near the farthest city

constexpr int kBisections = 16;
constexpr int kMostFees = 5;
constexpr double kFeeCut = 0.65;
constexpr double kLeastFilling = 0.5;  // of the size that was drawn for the tail

// What each position's city gains by standing at `late` and not in the bulk. A long edge says nothing of the
// ground at its ends, so it counts as no longer than the way to the fourth neighbour.
std::vector<float> Merits(const Terrain& terrain, const Tour& tour, const std::vector<float>& lengths,
                          const ThresholdPacking& packing, Position late) {
  const auto middle = static_cast<Position>(kBulkPosition * late);
  const float dearer = packing.rate()[late] - packing.rate()[middle];
  std::vector<float> merits(tour.size());
  for (size_t k = 1; k < tour.size(); ++k) {
    const auto surplus = [&](Position at) { return terrain.loot().At(tour[k], packing.price()[at]).surplus; };
    const float most = terrain.neighbours(tour[k]).distance[3];
    const float length = (std::min(lengths[k - 1], most) + std::min(lengths[k], most)) / 2;
    merits[k] = surplus(late) - surplus(middle) - dearer * length;
  }
  return merits;
}

// Marks the runs of positions with the highest sum of merits, less `toll` for each position and `fee` for
// each run. It is Viterbi's algorithm on two states. Returns how many it marked.
int32_t MarkRuns(const std::vector<float>& merits, double toll, double fee, std::vector<uint8_t>& marked) {
  std::vector<std::array<bool, 2>> was_inside(merits.size());
  double outside = 0;
  double inside = -fee;
  for (size_t k = 1; k < merits.size(); ++k) {
    was_inside[k] = {inside > outside, inside > outside - fee};
    const double entered = std::max(inside, outside - fee) + merits[k] - toll;
    outside = std::max(outside, inside);
    inside = entered;
  }
  int32_t count = 0;
  bool is_inside = inside > outside;
  for (size_t k = merits.size() - 1; k > 0; --k) {
    count += marked[k] = is_inside ? 1 : 0;
    is_inside = was_inside[k][marked[k]];
  }
  return count;
}

// Raises the toll until at most `size` positions are marked. Where no run is worth the fee, the count jumps
// from all to none, and the fee is lowered.
std::vector<uint8_t> MarkTail(const std::vector<float>& merits, double fee, int32_t size, Ticks& work) {
  std::vector<uint8_t> marked(merits.size());
  for (int tries = 0; tries < kMostFees; ++tries, fee *= kFeeCut) {
    auto [low, high] = std::ranges::minmax(merits);
    for (int step = 0; step < kBisections; ++step) {
      const float toll = (low + high) / 2;
      (MarkRuns(merits, toll, fee, marked) > size ? low : high) = toll;
    }
    work += 6 * kBisections * std::ssize(merits);
    if (MarkRuns(merits, high, fee, marked) >= kLeastFilling * size) break;
  }
  return marked;
}

}  // namespace

Layers SplitIntoLayers(const Terrain& terrain, const Contender& source, Random& random, Ticks& work) {
  const Tour& tour = source.tour;
  const int32_t count = terrain.city_count();
  const std::vector<float> lengths = terrain.Lengths(tour);
  ThresholdPacking packing(terrain.instance(), terrain.loot());
  work += 54 * Ticks{count} + packing.Solve(tour, lengths, source.dial, kPackingTolerance);

  const double most = terrain.parameters().tail_share;
  const auto size = static_cast<int32_t>(Range{0.08 * (most / 0.2), most}.Draw(random) * count);
  const Position late = count - 1 - size / 2;
  const double fee = kRunFee.Draw(random) * packing.rate()[late] * terrain.MeanLength(lengths);
  const std::vector<uint8_t> marked =
      MarkTail(Merits(terrain, tour, lengths, packing, late), fee, size, work);
  Layers layers;
  Tour tail;
  for (Position k = 0; k < count; ++k) (marked[k] != 0 ? tail : layers.tour).push_back(tour[k]);
  if (tail.empty()) return layers;

  for (int tries = 0; tries < kJunctionTries; ++tries) {
    City& other = tail[random.Below(static_cast<int32_t>(tail.size()))];
    if (tries == 0 || terrain.Distance(0, other) > terrain.Distance(0, tail.front()))
      std::swap(other, tail.front());
  }
  layers.junction = static_cast<Position>(layers.tour.size());
  layers.tour.insert(layers.tour.end(), tail.begin(), tail.end());
  return layers;
}

}  // namespace thief
