using PrecisionDeming.Reports.Plots;

namespace PrecisionDeming.Reports.Composition.Figures;

/// <summary>Precision profiles as SD and as CV, with the observed levels if there are any.</summary>
internal static class ProfileFigures
{
    /// <summary>Near a level of 0 the CV has no bound, and would flatten the rest of its plot.</summary>
    private const double LargestCv = 100;

    public static IEnumerable<Figure> Of(
        IReadOnlyList<ProfileCurve> curves, IReadOnlyList<ObservedLevel> levels, string? unit, int budget)
    {
        if (curves.Count == 0 && levels.Count == 0)
        {
            return [];
        }

        var order = Thinning.Order([.. levels.Select(level => level.Mean)]);
        var shown = Thinning.Select(order, [[.. levels.Select(level => level.Sd)]], [], budget).Select(i => levels[i]).ToList();
        string dots = levels.Count == 0
            ? ""
            : " Each dot is an observed level." + Thinning.Note(shown.Count, levels.Count, false);
        var points = curves.SelectMany(curve => curve.Points).ToList();
        var x = Scale.Concentration(
            Captions.Titled("Concentration", unit),
            points.Select(point => point.Level).Concat(shown.Select(level => level.Mean)));
        var sd = new Figure("profile-sd", "Precision profile: SD", "The SD of one reading." + dots, () => Plot(
            Scale.FromZero(Captions.Titled("SD", unit), points.Select(point => point.Sd).Concat(shown.Select(level => level.Sd))),
            point => point.Sd,
            level => level.Sd));
        var cvs = points.Select(point => point.CvPercent).OfType<double>().ToList();
        double cap = Math.Max(LargestCv, 3 * cvs.DefaultIfEmpty().Min());
        cvs = [.. cvs.Select(value => Math.Min(value, cap)), .. shown.Select(level => level.CvPercent).OfType<double>()];
        var cv = new Figure(
            "profile-cv", "Precision profile: CV", "The SD as a percentage of the concentration." + dots,
            () => Plot(Scale.FromZero("CV, %", cvs), point => point.CvPercent, level => level.CvPercent));
        return cvs.Count == 0 ? [sd] : [sd, cv];

        Chart Plot(Scale y, Func<PrecisionPoint, double?> fitted, Func<ObservedLevel, double?> observed)
        {
            var chart = new Chart(x, y);
            foreach (var (index, curve) in curves.Index())
            {
                chart.Line(
                    curve.Name, Palette.Curve(index), curve.Points.Select(point => (point.Level, fitted(point) ?? double.NaN)));
            }

            return chart.Dots(null, levels.Count > 30 ? Mark.Sample : Mark.Estimate, shown.Select(level => new Dot(
                level.Mean, observed(level) ?? double.NaN, level.Row,
                $"{Captions.Capitalised(Captions.Sample(level.Row, level.Id))}: mean {Digits.Plain(level.Mean, 5)}, SD " +
                $"{Digits.Significant(level.Sd)}")));
        }
    }
}
