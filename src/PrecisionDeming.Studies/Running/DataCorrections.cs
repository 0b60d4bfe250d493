namespace PrecisionDeming.Studies.Running;

/// <summary>Makes the user's corrections in the data, and puts each on the record of the run.</summary>
internal static class DataCorrections
{
    public static void Apply(InputFile[] files, StudyRequest request, RunContext context)
    {
        IReadOnlyList<Correction> corrections = request.Definition.Corrections;
        if (corrections.Count > 0 && files is [var only] && request.Task is StudyTask.Fit or StudyTask.Compare)
        {
            // Rows and columns are those that the reports name, also where the samples lie across.
            files[0] = PairReader.Orient(only, request.Definition.Layout());
        }

        context.Corrections.Clear();
        foreach (Correction asked in corrections)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (asked is not { Column: not null, Value: not null, Reason: not null })
            {
                throw Catalogue.Corrections.Error("A correction needs a row, a column, a value and a reason.");
            }

            int index = asked.File is null ? 0 : Array.FindIndex(files, file => file.Name == asked.File);
            if (index < 0)
            {
                throw Catalogue.Corrections.Error(
                    $"A correction is for {Wording.Quote(asked.File)}, but the data are "
                    + $"{Wording.List(files.Select(f => f.Name))}.");
            }

            (files[index], string column, string was) =
                CellCorrections.Apply(files[index], asked.Sheet, asked.Row, asked.Column, asked.Value);
            context.Corrections.Add(new(
                files.Length > 1 ? files[index].Name : null, asked.Sheet, asked.Row, column, was,
                asked.Value.Trim(), asked.Reason));
        }
    }
}
