#pragma once

#include <array>
#include <bit>
#include <utility>

#include "solver/anneal/moves/kernels.h"
#include "solver/anneal/moves/terrain.h"
#include "solver/base/random.h"
#include "solver/run/algorithm.h"

namespace thief {

inline constexpr double kBoldest = 0.05;  // the least divisor of the boldness, which so has a long tail
inline constexpr int kSpliceTries = 4;    // places at which a split-off loop is opened
inline constexpr float kLargestAlwaysPriced = 400;  // in cities carried
inline constexpr float kRarestPricing = 16;         // one in so many, for the largest moves

// Finds k-exchanges for a model, FieldTour or ExactTour, to price and apply.
//
// From one cut edge it grows an alternating path: join the loose end to a neighbour, cut one of that
// neighbour's edges, and so on. The path lives while its gain, in rent, stays above minus the leeway.
// Every way to close it to a tour is offered to the model, which covers 2-opt, Or-opt and Lin-Kernighan
// steps.
//
// Cuts are numbered as the path makes them. Cut i has two ends: 2i on the side of the tour's start, and 2i
// + 1. This path begins at the origin 0, and its three cuts carry the cities from 5 to 2 between those of 0
// and 1:
//
//            cut 0               cut 2          cut 1
//   start --- 0 x 1 ------------- 4 x 5 -------- 2 x 3 --- finish
//
//   cut 0 | join 1-2, cut 1 | join 3-4, cut 2 | join 5-0, which closes it
//
//   start --- 0 = 5 -------- 2 = 1 ------------- 4 = 3 --- finish
template <class Model>
class ExchangeSearch {
 public:
  ExchangeSearch(const Terrain& terrain, Model& model, Random& random,
                 const Kernels& kernels = FastestKernels())
      : terrain_(terrain),
        stops_(model.stops().data()),
        model_(model),
        random_(random),
        kernels_(kernels),
        two_cut_limit_(static_cast<float>(terrain.parameters().two_cut_chance) * 0x1p16F) {
    path_.stops = stops_;
    Random fixed;
    for (float& factor : noise_)
      factor = static_cast<float>(1 - terrain.parameters().branch_noise * fixed.Uniform());
  }

  // Looks for a move that cuts the edge on one side of `city` and loses less than `leeway`, and applies
  // it.
  bool Propose(City city, Side side, float leeway) {
    const Stop& stop = stops_[city];
    leeway_ = leeway;
    path_.gain = stop.rate * stop.length[side] + leeway;
    path_.origin_rate = stop.rate;
    path_.origin = terrain_.spot(city);
    path_.reading = Reading(stop.label, side);
    path_.shape = {};
    if (bold_)
      path_.gain += static_cast<float>(terrain_.parameters().boldness * stop.rate * terrain_.spacing(city) /
                                       (kBoldest + random_.Uniform()));
    const End origin = Cut(0, city, side);
    End loose = Across(origin);
    while (true) {
      const int cuts = path_.shape.cuts();
      NoteCut(cuts - 1);
      path_.stop = &stops_[ends_[loose]];
      path_.neighbours = &terrain_.neighbours(ends_[loose]);
      const uint64_t bits = random_.Next();
      path_.noise = &noise_[bits % kNoiseSize];
      kernels_.scan_branches(path_, branches_);
      work_ += kScanTicks;

      const auto turn = static_cast<int>(bits / kNoiseSize % kBranches);
      // The first closing that passes ends the search, and two cuts would mostly take back the last move.
      if (cuts == 1 && leeway > 0 && static_cast<float>(bits >> 48) > two_cut_limit_) branches_.closing = 0;
      for (uint32_t left = std::rotr(branches_.closing, turn); left != 0; left &= left - 1) {
        if (Close(cuts, origin, loose, (std::countr_zero(left) + turn) % 32)) return true;
      }
      if (branches_.best < 0) return false;
      const End joined = Follow(cuts, branches_.best);
      const auto segment = static_cast<uint32_t>(branches_.segment[branches_.best % kNeighbours]);
      path_.shape = path_.shape.After(std::countr_zero(segment),
                                      branches_.best / kNeighbours ^ path_.reading.backwards);
      Join(loose, joined);
      loose = Across(joined);
      path_.gain = branches_.gain[branches_.best];
    }
  }

  // A bold search follows paths that cost several edges more than the leeway, in case the order makes up for
  // that. It takes longer, and pays where single cities and clusters weigh much.
  void set_bold(bool bold) { bold_ = bold && terrain_.parameters().bold; }

  // A leeway drawn at the loaded end is many times what the empty part of the tour can bear. A thrifty search
  // scales it down to the rate at a move's earliest cut.
  void set_thrifty(bool thrifty) { is_thrifty_ = thrifty; }

  // The move that was applied last.
  const Move& move() const { return move_; }
  Ticks TakeWork() { return std::exchange(work_, 0); }

 private:
  using End = int;
  static End EarlyEnd(int cut) { return 2 * cut; }
  static End LateEnd(int cut) { return 2 * cut + 1; }
  static End Across(End end) { return end ^ 1; }  // the other end of the same cut
  static bool IsLate(End end) { return (end & 1) != 0; }
  static int CutOf(End end) { return end / 2; }

  static constexpr size_t kNoiseSize = 1024;
  static constexpr int kSpliceNeighbours = 5;
  static constexpr Label kShortestLoop = 4;  // shorter ones are moved by three cuts
  static constexpr Ticks kScanTicks = 50;
  static constexpr Ticks kAttemptTicks = 17;  // for each cut

  // Makes the edge on one side of `city` cut number `index`, and returns its end at that city.
  End Cut(int index, City city, int side) {
    const End end = side == kAfter ? EarlyEnd(index) : LateEnd(index);
    ends_[end] = city;
    ends_[Across(end)] = stops_[city].link[side];
    return end;
  }
  End Follow(int index, unsigned branch) {
    return Cut(index, path_.neighbours->city[branch % kNeighbours], branch / kNeighbours);
  }

  Label LabelAt(End end) const { return stops_[ends_[end]].label; }

  void NoteCut(int index) {
    const Reading& reading = path_.reading;
    path_.cut_keys[index] = {reading.KeyOf(LabelAt(LateEnd(index) ^ reading.backwards)),
                             reading.KeyOf(LabelAt(EarlyEnd(index) ^ reading.backwards))};
  }

  void Join(End a, End b) {
    partner_[a] = b;
    partner_[b] = a;
  }

  bool Close(int cuts, End origin, End loose, int branch) {
    const End joined = Follow(cuts, branch);
    Join(loose, joined);
    Join(Across(joined), origin);
    // Two cuts make a tour only if like ends are joined.
    if (cuts > 1 || IsLate(joined) == IsLate(loose)) return Attempt(cuts + 1);
    const auto distance = static_cast<float>(terrain_.Distance(ends_[Across(joined)], ends_[origin]));
    return Splice(branches_.gain[branch] -
                  JoinRate(path_.origin_rate, stops_[ends_[joined]].rate) * distance);
  }

  // Two cuts split off a loop. Opens it somewhere else and splices it into the rest: a double bridge.
  bool Splice(float gain) {
    const int first = LabelAt(EarlyEnd(0)) < LabelAt(EarlyEnd(1)) ? 0 : 1;
    const Label low = LabelAt(LateEnd(first));
    const Label span = LabelAt(EarlyEnd(1 - first)) - low;
    if (span / kShortestLoop < model_.slot() || !terrain_.parameters().bridges) return false;
    for (int tries = 0; tries < kSpliceTries; ++tries) {
      work_ += kScanTicks;
      const City city = model_.CityNear(low + static_cast<Label>(random_.Below(static_cast<int32_t>(span))));
      if (stops_[city].label <= low || stops_[city].label >= low + span) continue;
      for (int i = 0; i < kSpliceNeighbours; ++i) {
        const City outside = terrain_.neighbours(city).city[i];
        if (stops_[outside].label - low <= span) continue;
        if (Bridge(city, outside, terrain_.neighbours(city).distance[i], gain)) return true;
      }
    }
    return false;
  }

  bool Bridge(City inside, City outside, float distance, float gain) {
    const Stop& in = stops_[inside];
    const Stop& out = stops_[outside];
    const float rate = JoinRate(in.rate, out.rate);
    work_ += 20;
    for (const Side in_side : {kBefore, kAfter}) {
      for (const Side out_side : {kBefore, kAfter}) {
        const float rest =
            gain + in.rate * in.length[in_side] + out.rate * out.length[out_side] - rate * distance;
        if (!(rest > 0) || !IsWithinReach(in.linked_spot[in_side], out.linked_spot[out_side], rate, rest))
          continue;
        const End in_end = Cut(2, inside, in_side);
        const End out_end = Cut(3, outside, out_side);
        Join(in_end, out_end);
        Join(Across(in_end), Across(out_end));
        if (Attempt(4)) return true;
      }
    }
    return false;
  }

  // Follows the joins from the first cut to the last. They make a tour if that meets every segment, and no
  // edge is cut twice. The shape promises both, but not for a bridge, nor if the model has changed its
  // labels.
  bool Attempt(int cuts) {
    work_ += kAttemptTicks * cuts;
    // No branch could foresee the order. So all cuts are ranked at once, the unused ones last, and the joins
    // are followed in a word that has four bits for each end, by rank.
    static_assert(kMostCuts == 6, "the ranks are counted in a quad and a half");
    using Quad = int32_t __attribute__((vector_size(16)));
    std::array<int32_t, kMostCuts> keys;
    for (int i = 0; i < kMostCuts; ++i)
      keys[i] = static_cast<int32_t>(LabelAt(EarlyEnd(i))) | (i < cuts ? 0 : INT32_MAX);
    const Quad low{keys[0], keys[1], keys[2], keys[3]};
    const Quad high{keys[4], keys[5], 0, 0};
    std::array<Quad, 2> ranks{};
    for (const int32_t key : keys) {
      ranks[0] -= key < low;
      ranks[1] -= key < high;
    }
    const auto rank = std::bit_cast<std::array<int32_t, 8>>(ranks);
    const auto place_of = [&](End end) { return 2 * rank[CutOf(end)] + (end & 1); };
    uint64_t joined = 0;
    int ranks_met = 0;
    std::array<uint8_t, kMostCuts> ranked;
    for (int i = 0; i < cuts; ++i) {
      ranked[rank[i]] = i;
      ranks_met |= 1 << rank[i];
      joined |= static_cast<uint64_t>(place_of(partner_[EarlyEnd(i)]) | place_of(partner_[LateEnd(i)]) << 4)
                << 8 * rank[i];
    }
    if (ranks_met != (1 << cuts) - 1) return false;

    // A segment lies between the places 2i + 1 and 2i + 2, so an odd place enters it forwards.
    const auto next = [&](int place) { return static_cast<int>(joined >> 4 * (((place + 1) ^ 1) - 1) & 15); };
    int size = 0;
    int32_t longest_unturned = 0;
    for (int place = joined & 15; place != 2 * cuts - 1; place = next(place)) {
      const int index = (place - 1) / 2;
      const bool forward = place % 2 == 1;
      move_.segments[size++] = {ends_[LateEnd(ranked[index])], ends_[EarlyEnd(ranked[index + 1])],
                                static_cast<uint8_t>(index), !forward};
      longest_unturned =
          std::max(longest_unturned, -int32_t{forward} & (keys[ranked[index + 1]] - keys[ranked[index]]));
    }
    if (size != cuts - 1) return false;
    if (IsPassedOver(keys[ranked[cuts - 1]] - keys[ranked[0]] - longest_unturned)) return false;
    move_.size = size;
    move_.from = ends_[EarlyEnd(ranked[0])];
    move_.to = ends_[LateEnd(ranked[cuts - 1])];
    return model_.Try(move_, is_thrifty_ ? ThriftyLeeway() : leeway_);
  }

  float ThriftyLeeway() const { return leeway_ * std::min(1.F, stops_[move_.from].rate / path_.origin_rate); }

  // A move that carries many cities nearly always fails, and is found again and again. So it is priced with a
  // chance that falls as it grows.
  bool IsPassedOver(Label carried) {
    const float size =
        static_cast<float>(carried) / (kLargestAlwaysPriced * static_cast<float>(model_.slot()));
    return size > 1 && random_.Uniform() * std::min(size, kRarestPricing) > 1;
  }

  const Terrain& terrain_;
  const Stop* stops_;
  Model& model_;
  Random& random_;
  const Kernels& kernels_;
  const float two_cut_limit_;  // for 16 random bits
  std::array<float, kNoiseSize + kBranches> noise_{};

  bool bold_ = false;
  bool is_thrifty_ = false;
  float leeway_ = 0;
  PathEnd path_;
  Branches branches_{};
  std::array<City, 2 * kMostCuts> ends_{};
  std::array<End, 2 * kMostCuts> partner_{};
  Move move_;
  Ticks work_ = 0;
};

}  // namespace thief
