namespace PrecisionDeming.Browser.Tests;

public sealed class SlowPartTests(Session session) : PageTest(session)
{
    [Fact]
    public async Task No_second_request_is_made_when_nothing_is_outstanding()
    {
        await Unfold("Method and precision");
        await Field("Method").SelectOptionAsync("ols");
        await Paste(Cells("comparison.csv"));
        await Reaches("current");
        Assert.Equal(
            ["preview", "offers", "first"],
            Requests.Select(url => url.Split('/')[^1]).SkipWhile(name => name != "preview"));
    }

    [Fact]
    public async Task The_calibrated_P_is_announced_and_arrives_afterwards()
    {
        Task<IRoute> held = await HoldFullAnswer();
        await Paste(Cells("outlier.csv"));
        await Expect(Status).ToContainTextAsync("Still calculating the calibrated P");
        await Expect(Report).ToContainTextAsync("Slope");
        await Expect(Report).Not.ToContainTextAsync("Confirmed outlier");
        await Expect(Button("PDF")).ToBeDisabledAsync();
        await (await held).ContinueAsync();
        await Expect(Report).ToContainTextAsync("Confirmed outlier");
        await Expect(Button("PDF")).ToBeEnabledAsync();
    }

    [Fact]
    public async Task A_bootstrap_shows_no_verdict_meanwhile_and_a_change_cancels_it()
    {
        Task<IRoute> held = await HoldFullAnswer();
        await Unfold("Method and precision");
        await Field("Method").SelectOptionAsync("passing-bablok");
        await Field("Decision levels").FillAsync("30");
        await Field("Allowable bias").FillAsync("10%");
        await Paste(Cells("comparison.csv"));
        await Expect(Status).ToContainTextAsync("Still calculating the bootstrap limits");
        await Expect(Report.Locator(".verdict")).ToContainTextAsync("No verdict yet");
        await Expect(Report).Not.ToContainTextAsync("acceptable");

        IRequest slow = (await held).Request;
        var cancelled = new TaskCompletionSource<IRequest>();
        Page.RequestFailed += (_, request) => cancelled.TrySetResult(request);
        await Field("Method").SelectOptionAsync("ols");
        Assert.Same(slow, await cancelled.Task.WaitAsync(TimeSpan.FromSeconds(20)));
        await AssertAgreesWith("fit comparison.csv --method ols --level 30 --allowable-bias 10%");
        await Expect(Report.Locator(".verdict")).ToContainTextAsync("acceptable");
    }

    /// <summary>Keeps the request for the full answer from the server until the test lets it go.</summary>
    private async Task<Task<IRoute>> HoldFullAnswer()
    {
        var held = new TaskCompletionSource<IRoute>();
        await Page.RouteAsync("**/api/study/full", route => held.TrySetResult(route));
        return held.Task.WaitAsync(TimeSpan.FromSeconds(30));
    }
}
