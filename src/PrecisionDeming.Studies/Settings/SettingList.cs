using System.Collections;
using static System.FormattableString;

namespace PrecisionDeming.Studies.Settings;

/// <summary>Lists what a definition sets, for the record.</summary>
internal static class SettingList
{
    public static IEnumerable<SettingValue> Of(object definition, Host host) =>
        Catalogue.All.DistinctBy(setting => setting.Key)
            .SelectMany(setting => Of(setting.Key, setting.GivenIn(definition), host));

    private static IEnumerable<SettingValue> Of(string key, object? value, Host host) => value switch
    {
        null or false => [],
        IEnumerable items and not string => items.Cast<object>().SelectMany(item => Of(key, item, host)),
        AllowableBias limit => Of(key, Limits.LimitText.Texts(limit), host),
        AnalysisSettings own =>
        [
            .. Of(own, host).Where(setting => setting.Name != host.Name(nameof(own.Name)))
                .Select(setting => setting with { Name = $"{own.Name}: {setting.Name}" }),
        ],
        _ => [new(host.Name(key), Text(value))],
    };

    private static string Text(object value) => value switch
    {
        true => "yes",
        '\t' => "tab",
        ' ' => "space",
        Enum choice => Spelling.Of(choice),
        VarianceRatio lambda => Invariant($"{lambda.XOverY}"),
        ValueRange range => Invariant($"{range.Min}:{range.Max}"),
        _ => Invariant($"{value}"),
    };
}
