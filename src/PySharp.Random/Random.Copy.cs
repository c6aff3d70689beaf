namespace PySharp;

public sealed partial class random
{
    public partial class Random : IPyCopyable
    {
        /// <summary>A generator that goes on from the same state, independently of this one.</summary>
        public virtual object __copy__()
        {
            var twin = new Random(0);
            twin.setstate(getstate());
            return twin;
        }

        /// <inheritdoc cref="__copy__"/>
        public object __deepcopy__(CopyMemo memo) => __copy__();
    }
}
