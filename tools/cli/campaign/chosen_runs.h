#pragma once

#include <set>
#include <string>
#include <vector>

#include "io/campaign/folder.h"
#include "tools/cli/options/option.h"

// For the commands that look at some or all of a campaign's runs.

namespace thief {

// --algorithms, for names and labels that a campaign has.
Option ChosenAlgorithmsOption(std::vector<std::string>* names, const std::string& default_text = "all");

// With the runs of these algorithms, or of all if none is named. Each entry is a name, which may have commas,
// or else a list of names. Fails if one of them has no finished run.
absl::StatusOr<Campaign> ReadChosenRuns(const std::string& folder,
                                        const std::vector<std::string>& algorithms);

// Tells the user if the file of --best-known leaves some of the instances out.
void NoteMissingValues(const std::string& path, const BestKnown& values,
                       const std::set<std::string>& instances);

// Takes the values of --best-known, if a file was named.
absl::Status UseBestKnownFile(const std::string& path, Campaign& campaign);

// Tells the user if the runs that thief made have different budgets.
void NoteBudgetsOf(const Campaign& campaign);

}  // namespace thief
