using PrecisionDeming.Cli.Terminal;
using PrecisionDeming.Cli.Validation;
using PrecisionDeming.Studies.Running;

namespace PrecisionDeming.Cli.Tests.Validation;

public class ValidationTests : Workspace
{
    [Fact]
    public void This_build_passes_every_case()
    {
        Reply reply = Json("validate");
        Assert.Equal((0, true), (reply.Code, reply["passed"]!.GetValue<bool>()));
        Assert.All(reply["cases"]!.AsArray(), @case => Assert.NotEmpty(@case!["checks"]!.AsArray()));
    }

    [Fact]
    public void A_wrong_number_or_a_refusal_fails_with_code_4()
    {
        ReferenceCase good = ReferenceCases.All.First();
        ReferenceCase[] broken = [good with { Data = good.Data.Replace("5,4", "5,4.0001") }, good with { Data = "" }];
        Assert.All(broken, @case =>
        {
            var result = ValidationRun.Run(new(), new RunContext(Host.Program, null, default), [@case]);
            Assert.Equal(
                ExitCode.NotMet, Outcome.Announce(result, null, new(() => Stream.Null, Stream.Null, TextWriter.Null, false)));
        });
    }
}
