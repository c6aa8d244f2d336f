#include <gtest/gtest.h>

#include <csignal>
#include <filesystem>
#include <list>

#include "tests/e2e/campaign_fixture.h"

namespace thief::test {
namespace {

namespace fs = std::filesystem;

TEST_F(Campaigns, GiveWhatSolveGivesAndSkipWhatIsFinished) {
  folder_.Write("best.csv", "instance;best_known\na.ttp;1000,5\n");
  const Outcome first =
      Bench("out", {"b.ttp", "a.ttp", "--seeds", "1,4", "--jobs", "2", "--best-known", "best.csv"});
  ASSERT_EQ(first.exit_code, 0) << first.err;
  EXPECT_TRUE(Mentions(first.out, "1000.50"));
  EXPECT_TRUE(Mentions(first.err, "s left"));
  EXPECT_EQ(Column("out", "instance"), (Cells{"a", "a", "b", "b"}));
  EXPECT_EQ(Column("out", "best_known"), (Cells{"1000.5", "1000.5", "", ""}));
  EXPECT_GT(std::stod(Column("out", "peak_memory_mb")[0]), 1);
  EXPECT_TRUE(Mentions(folder_.Read("out/" + Column("out", "trace")[0]), "objective"));

  const Outcome solved = RunThief(
      folder_, {"solve", "a.ttp", "--seed", "4", "--work-limit", "3000", "--output", "a.sol", "--json"});
  EXPECT_EQ(folder_.Read("out/" + Column("out", "solution")[1]), folder_.Read("a.sol"));
  EXPECT_EQ(std::stod(Column("out", "objective")[1]), JsonNumber(solved.out, "objective"));

  const std::string ledger = folder_.Read("out/runs/a/finished.jsonl");
  EXPECT_TRUE(Mentions(Bench("out", {".", "--seeds", "1,2,4"}).err, "4 of 6 runs finished"));
  EXPECT_TRUE(folder_.Read("out/runs/a/finished.jsonl").starts_with(ledger));
  EXPECT_EQ(Column("out", "seed"), (Cells{"1", "2", "4", "1", "2", "4"}));
}

TEST_F(Campaigns, SayWhenNoBestKnownValueIsForTheirInstances) {
  ASSERT_EQ(Bench("out", {"a.ttp"}).exit_code, 0);
  folder_.Write("right.csv", "instance,best_known\na,1000\n");
  folder_.Write("wrong.csv", "instance,best_known\nz,1000\n");
  EXPECT_FALSE(Mentions(RunThief(folder_, {"table", "out", "--best-known", "right.csv"}).err, "no value"));
  EXPECT_TRUE(Mentions(RunThief(folder_, {"table", "out", "--best-known", "wrong.csv"}).err,
                       "wrong.csv has no value for 1 of the instances; the first is a"));
}

TEST_F(Campaigns, RefuseOtherSettingsOtherDataAndForeignResults) {
  ASSERT_EQ(Bench("out", {"a.ttp"}).exit_code, 0);
  const std::string results = folder_.Read("out/results.csv");
  for (const Arguments& other : {Arguments{"a.ttp", "--work-limit", "9"}, {"a.ttp", "--rounding", "none"}}) {
    const Outcome outcome = Bench("out", other);
    EXPECT_EQ(outcome.exit_code, 2);
    EXPECT_TRUE(Mentions(outcome.err, "the settings '--work-limit 3000'"));
  }
  folder_.Write("a.ttp", folder_.Read("b.ttp"));
  EXPECT_TRUE(Mentions(Bench("out", {"a.ttp"}).err, "a.ttp: is not the instance"));
  EXPECT_EQ(folder_.Read("out/results.csv"), results);

  folder_.Write("results.csv", "mine");
  EXPECT_EQ(Bench(".", {"b.ttp"}).exit_code, 2);
  EXPECT_EQ(folder_.Read("results.csv"), "mine");
  EXPECT_EQ(Bench("b.ttp/out", {"b.ttp"}).exit_code, 3);
}

TEST_F(Campaigns, GoOnPastABadInstanceAndKeepNamesAsText) {
  folder_.Write("0.ttp", "not an instance\n");
  folder_.Write("=A1,\033x.ttp", folder_.Read("b.ttp"));
  const Outcome outcome = Bench("out", {"0.ttp", "1.ttp", "=A1,\033x.ttp", "--seeds", "1-2"});
  EXPECT_EQ(outcome.exit_code, 2);
  EXPECT_TRUE(Mentions(outcome.err, "4 of 6 runs failed"));
  EXPECT_EQ(Column("out", "instance"), Cells(2, "'=A1,\033x"));
  EXPECT_EQ((outcome.out + outcome.err).find('\033'), std::string::npos);
}

TEST_F(Campaigns, ResumeARunThatWasCutOff) {
  const Arguments options = {"a.ttp", "--work-limit", "400000", "--checkpoint-every", "0.01"};
  ASSERT_EQ(Bench("whole", options).exit_code, 0);
  for (const int signal : {SIGTERM, SIGKILL}) {
    const std::string out = "cut" + std::to_string(signal);
    Process bench(folder_, BenchCommand(out, options));
    ASSERT_TRUE(WaitUntil([&] { return folder_.Has(out + "/runs/a/anneal-1.ckpt"); }));
    bench.Signal(signal);
    EXPECT_EQ(bench.Wait().exit_code, signal == SIGKILL ? -signal : 128 + signal);
    ASSERT_EQ(Bench(out, options).exit_code, 0);
    EXPECT_EQ(Column(out, "resumes"), Cells{"1"});
    EXPECT_EQ(folder_.Read(out + "/runs/a/anneal-1.sol"), folder_.Read("whole/runs/a/anneal-1.sol"));
    EXPECT_FALSE(folder_.Has(out + "/runs/a/anneal-1.ckpt"));
  }
}

TEST_F(Campaigns, ACopyGoesOnWithoutItsOriginal) {
  fs::copy(SourcePath("tests/fixtures/campaign/v1"), folder_.Path("first"), fs::copy_options::recursive);
  fs::copy(SourcePath("tests/fixtures/campaign/twelve.ttp"), folder_.Path("first"));
  const auto bench = [&](const std::string& out, const std::string& seeds) {
    Expect(0, {"bench", out + "/twelve.ttp", "--out", out, "--algorithms", "s5", "--seeds", seeds,
               "--time-limit", "0.3"});
  };
  bench("first", "1");
  const auto contents = [&] { return Process(folder_, {"tar", "-c", "--sort=name", "first"}).Wait().out; };
  const std::string before = contents();
  ASSERT_TRUE(Mentions(before, "s5-3.ckpt"));
  for (const char* copy : {"second", "third"})
    ASSERT_EQ(Process(folder_, {"cp", "-r", "first", copy}).Wait().exit_code, 0);
  bench("second", "1-3");
  EXPECT_EQ(Column("second", "resumes"), (Cells{"0", "0", "1"}));
  EXPECT_TRUE(contents() == before);

  fs::remove_all(folder_.Path("first"));
  Expect(0, {"pack", "third", "--out", "packed"});
}

TEST_F(Campaigns, StartARunAgainIfItsCheckpointIsDamaged) {
  ASSERT_EQ(Bench("out", {"a.ttp"}).exit_code, 0);
  folder_.Write("out/runs/a/anneal-2.ckpt", "rubbish");
  EXPECT_TRUE(Mentions(Bench("out", {"a.ttp", "--seeds", "2"}).err, "the run starts again"));
  EXPECT_EQ(Column("out", "seed"), (Cells{"1", "2"}));
}

TEST_F(Campaigns, ShareAFolderBetweenShardsThatEvenOverlap) {
  ASSERT_EQ(Bench("alone", {".", "--seeds", "1-6"}).exit_code, 0);
  std::list<Process> shards;
  for (const char* shard : {"1/3", "2/3", "3/3", "1/2"}) {
    shards.emplace_back(folder_, BenchCommand("shared", {".", "--seeds", "1-6", "--shard", shard}));
  }
  for (Process& shard : shards) EXPECT_EQ(shard.Wait().exit_code, 0);
  EXPECT_EQ(Column("shared", "objective"), Column("alone", "objective"));
  const std::string ledger = folder_.Read("shared/runs/a/finished.jsonl");
  EXPECT_EQ(std::count(ledger.begin(), ledger.end(), '\n'), 6);
}

TEST_F(Campaigns, CompareExitsWithOneOnlyIfBIsWorse) {
  ASSERT_EQ(Bench("long", {".", "--seeds", "1-4", "--work-limit", "30000"}).exit_code, 0);
  ASSERT_EQ(Bench("short", {".", "--seeds", "1-5", "--work-limit", "1"}).exit_code, 0);
  const Outcome worse = RunThief(folder_, {"compare", "long", "short", "--json"});
  EXPECT_EQ(worse.exit_code, 1);
  EXPECT_EQ(JsonNumber(worse.out, "losses"), 8);
  EXPECT_EQ(JsonNumber(worse.out, "unpaired"), 2);
  EXPECT_EQ(JsonNumber(worse.out, "p_worse"), 1.0 / 256);
  const Outcome better = RunThief(folder_, {"compare", "short", "long"});
  EXPECT_EQ(better.exit_code, 0);
  EXPECT_TRUE(Mentions(better.out, "B is significantly better"));
  EXPECT_EQ(better.err.find("with itself"), std::string::npos);
  const Outcome itself = Expect(0, {"compare", "long", "./long"});
  EXPECT_TRUE(Mentions(itself.out, "ties 8"));
  EXPECT_TRUE(Mentions(itself.err, "compared with itself"));
  EXPECT_TRUE(Mentions(itself.err, "thief compare long\n"));

  ASSERT_EQ(Bench("unrounded", {"a.ttp", "--rounding", "none"}).exit_code, 0);
  for (const char* other : {"unrounded", "missing"}) {
    EXPECT_EQ(RunThief(folder_, {"compare", "long", other}).exit_code, 2);
  }
}

TEST_F(Campaigns, PackTakesTheBestRunAndChecksIt) {
  ASSERT_EQ(Bench("out", {"a.ttp", "--seeds", "1-4"}).exit_code, 0);
  const Cells objectives = Column("out", "objective");
  const auto best =
      std::ranges::max_element(objectives, {}, [](const std::string& cell) { return std::stod(cell); });
  const std::string best_file = "out/" + Column("out", "solution")[best - objectives.begin()];
  ASSERT_EQ(RunThief(folder_, {"pack", "out", "--out", "packed"}).exit_code, 0);
  const fs::path packed = fs::directory_iterator(folder_.Path("packed"))->path();
  EXPECT_EQ(packed.stem(), "a.ttp.anneal");
  EXPECT_EQ(packed.extension().string().size(), 14);
  EXPECT_EQ(ReadFile(packed), folder_.Read(best_file));
  EXPECT_EQ(RunThief(folder_, {"pack", "out", "--out", "out"}).exit_code, 2);

  const std::string solution = folder_.Read(best_file);
  folder_.Write(best_file, solution.substr(0, solution.find('\n')) + "\n[]\n");
  EXPECT_EQ(RunThief(folder_, {"pack", "out", "--out", "altered"}).exit_code, 1);
  EXPECT_TRUE(fs::is_empty(folder_.Path("altered")));
}

// The fixture has two finished runs and one that was cut off. It is never to be changed.
TEST_F(Campaigns, AFolderOfFormatOneStillOpens) {
  fs::copy(SourcePath("tests/fixtures/campaign/v1"), folder_.Path("old"), fs::copy_options::recursive);
  const std::string instance = SourcePath("tests/fixtures/campaign/twelve.ttp");
  EXPECT_EQ(RunThief(folder_, {"report", "old"}).exit_code, 0);
  EXPECT_EQ(RunThief(folder_, {"pack", "old", "--out", "packed", "--instances", instance}).exit_code, 0);
  const Outcome outcome = RunThief(folder_, {"bench", instance, "--out", "old", "--algorithms", "s5",
                                             "--seeds", "1-3", "--time-limit", "0.3"});
  ASSERT_EQ(outcome.exit_code, 0) << outcome.err;
  EXPECT_EQ(Column("old", "resumes"), (Cells{"0", "0", "1"}));
  const std::string stored = ReadFile(SourcePath("tests/fixtures/campaign/v1/results.csv"));
  const std::vector<CsvRow> now = ParseCsv(folder_.Read("old/results.csv"), ',');
  for (const CsvRow& row : ParseCsv(stored, ',')) {
    Cells cells = now.at(row.line - 1).cells;
    cells.resize(row.cells.size());
    EXPECT_EQ(cells, row.cells);
  }
}

}  // namespace
}  // namespace thief::test
