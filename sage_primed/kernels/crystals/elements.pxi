# Making the elements of a crystal, which in Python would cost more than the operators do.


def elements_of(kind, crystal, data):
    """Yield an element of the class ``kind`` for each of the codes."""
    for codes in data:
        x = kind(crystal)
        x._codes = codes
        yield x


def moved(x, i, bint raising, integer_type):
    """Apply a generator of the element's crystal. Leave any other index to the element."""
    crystal = x.parent()
    index = (<dict?>crystal._generators).get(i) if type(i) is int or type(i) is integer_type else None
    if index is None:
        return x._moved(i, raising)
    codes = crystal._apply(x._codes, index, raising)
    if codes is None:
        return None
    image = type(x)(crystal)
    image._codes = codes
    return image
