namespace Tensio.Mixtures;

internal static class Lists
{
    /// <summary>Adds the items that the list lacks. For the few sources and warnings of an answer this is quicker than a set.</summary>
    public static void AddNew<T>(this List<T> list, IReadOnlyList<T> items)
        where T : class
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (!list.Contains(items[i]))
            {
                list.Add(items[i]);
            }
        }
    }
}
