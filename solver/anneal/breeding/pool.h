#pragma once

#include "solver/anneal/moves/contender.h"

namespace thief {

// Good tours that differ from one another, packed, and the best first.
class Pool {
 public:
  explicit Pool(const Terrain& terrain) : terrain_(terrain) {}

  // At most `wanted`, and fewer where tours and plans are large.
  static size_t RoomFor(const Terrain& terrain, double wanted);

  const std::vector<Contender>& members() const { return members_; }
  size_t size() const { return members_.size(); }
  const Contender& operator[](size_t rank) const { return members_[rank]; }
  // A rank. With a pressure of 1 each is as likely, and with more the better ones are.
  size_t Draw(Random& random, double pressure) const;

  void Add(Contender contender);
  // With a better one.
  Contender TakeBest();
  void Replace(size_t rank, Contender contender);
  // Keeps the best `size` of which none is within `radius` of a better one. Two unrelated tours are about 0.5
  // apart. Returns the work done.
  Ticks Thin(size_t size, double radius);
  void Clear() { members_.clear(); }

  void Transfer(StateArchive& archive);

 private:
  const Terrain& terrain_;
  std::vector<Contender> members_;
};

}  // namespace thief
