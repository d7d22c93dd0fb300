using Reliability.Estimation;
using Reliability.OpenPsa;
using Reliability.Systems;

namespace Reliability.Tests;

public class WritingTests : OpenPsaTest
{
    [Fact]
    public void Random_models_come_back_with_the_same_answers_and_names()
    {
        var random = new Random(15);
        for (int trial = 0; trial < 200; trial++)
        {
            SystemModel model = RandomModel.Next(random);
            OpenPsaModel file = Back(model);
            SystemModel back = file.ToSystemModel("Top");

            file.TopGates.Should().Equal("Top");
            back.AverageUnavailability(Years(1)).Value.ShouldBeNear(model.AverageUnavailability(Years(1)).Value, 1e-12);
            back.UnavailabilityAt(Hours(7777)).Value.ShouldBeNear(model.UnavailabilityAt(Hours(7777)).Value, 1e-12);
            back.ImportanceAt(Hours(1)).Select(importance => importance.Name).Should().Contain(model.ImportanceAt(Hours(1)).Select(importance => importance.Name));
        }
    }

    [Fact]
    public void An_imported_model_is_written_with_its_new_intervals_and_its_formulas()
    {
        OpenPsaModel file = OpenPsaModel.Read(Sample);
        SystemModel planned = file.ToSystemModel("NoCooling").WithTestInterval([file.GetComponent("PumpA"), file.GetComponent("PumpB")], Months(2));
        SystemModel formula = Read(Event("<mul>#0.5<GLM>#0.3#1e-3#1e-2<add>@T#5</add></GLM></mul>")).ToSystemModel("G");

        foreach (SystemModel model in (SystemModel[])[planned, formula])
        {
            Back(model).ToSystemModel("Top").AverageUnavailability(Years(3)).Value.ShouldBeNear(model.AverageUnavailability(Years(3)).Value, 1e-13);
        }
    }

    [Fact]
    public void The_stored_form_keeps_opening()
    {
        const string Stored = """
            <?xml version="1.0" encoding="utf-8"?>
            <opsa-mef>
              <define-fault-tree name="System">
                <define-basic-event name="Alarm_switch">
                  <attributes>
                    <attribute name="reliability-name" value="Alarm switch" />
                  </attributes>
                  <float value="0.25" />
                </define-basic-event>
                <define-gate name="Top">
                  <basic-event name="Alarm_switch" />
                </define-gate>
              </define-fault-tree>
            </opsa-mef>
            """;

        Read(Stored).GetComponent("Alarm switch").Name.Should().Be("Alarm switch");
        Back(new(Component.Fixed("Alarm switch", Percent(25))));
        File.ReadAllText(Path.Combine(Folder, "written.xml")).Should().Be(Stored.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void What_the_format_cannot_hold_is_refused_by_name_and_nothing_is_written()
    {
        Component Tested(string name, int month) => Component.Hidden(name, PerYear(1), Years(1), new() { FirstTest = Months(month) });
        Block[] blocks =
        [
            Component.Hidden("X", PerYear(1), Years(1), new() { TestDuration = Hours(1) }),
            Component.Hidden("X", PerYear(1), Years(1), new() { RepairTime = Hours(1) }),
            Component.Hidden("X", PerYear(1), Years(1), new() { LeftDisabled = Percent(1) }),
            Component.Hidden("X", new Weibull(2, Years(9)), Years(1), TestEffect.OnlyChecks),
            Component.FromPool("X", new(Voting.Of(1, 2), PerYear(1))),
            Component.Fixed("X", Chance(1e-20).Complement),
            Component.Fixed("X\0", Percent(1)),
            Block.CommonCause("X", Percent(5), Block.Parallel(Tested("A", 3), Tested("B", 12)), CommonCauseDiscovery.EachChannel),
        ];

        using var stream = new MemoryStream();
        blocks.Should().AllSatisfy(block => Assert.Throws<NotSupportedException>(() => OpenPsaModel.Write(new(block), stream)).Message.Should().Contain("'X"));
        stream.Length.Should().Be(0);
    }

    private OpenPsaModel Back(SystemModel model)
    {
        string path = Path.Combine(Folder, "written.xml");
        using (FileStream stream = File.Create(path))
        {
            OpenPsaModel.Write(model, stream);
        }

        return OpenPsaModel.Read(path);
    }
}
