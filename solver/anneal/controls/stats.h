#pragma once

#include <array>
#include <vector>

#include "solver/run/algorithm.h"

namespace thief {

enum class Part : uint8_t {
  kShortening,
  kLayers,
  kCooling,
  kCarrying,
  kLeaps,
  kReheats,
  kWholeItems,
  kBreeding,
  kDistricts,
  kPacking
};

// As the source of a solution too.
inline constexpr std::array kPartNames = {"Lin-Kernighan", "layers",      "cooling",  "carrying",  "leaps",
                                          "reheat",        "whole items", "breeding", "districts", "packing"};
inline const char* NameOf(Part part) { return kPartNames[static_cast<size_t>(part)]; }

// Where the work went, and what it gained. It steers nothing.
class Stats {
 public:
  PartStats& operator[](Part part) { return parts_[static_cast<size_t>(part)]; }

  // For a part that is done within another, which has been or will be charged for all of it.
  void Split(Part whole, Part part, Ticks work, double gain) {
    (*this)[part].work += work;
    (*this)[part].gain += gain;
    (*this)[whole].work -= work;
    (*this)[whole].gain -= gain;
  }

  // For a part that is made of the others, and has the best tour for its own: it takes over what they have
  // done since `before`.
  void Gather(Part whole, const Stats& before) {
    for (size_t i = 0; i < parts_.size(); ++i) {
      if (i == static_cast<size_t>(whole)) continue;
      (*this)[whole].work += parts_[i].work - before.parts_[i].work;
      parts_[i] = before.parts_[i];
    }
    (*this)[whole].gain = (*this)[whole].best_gain;
  }

  std::vector<PartStats> Report() const {
    std::vector<PartStats> parts(parts_.begin(), parts_.end());
    for (size_t i = 0; i < parts.size(); ++i) parts[i].name = kPartNames[i];
    return parts;
  }

  void Transfer(StateArchive& archive) {
    for (PartStats& part : parts_) {
      archive(part.work, part.gain, part.best_gain);
      archive.Require(part.work >= 0 && part.work < Ticks{1} << 62, "the work of a part is out of range");
    }
  }

 private:
  std::array<PartStats, kPartNames.size()> parts_;
};

}  // namespace thief
