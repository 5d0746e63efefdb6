# Primed compatible sequences, as a tuple of labels over a tuple of codes.


def transpose(labels, codes):
    """Swap the two lines, leave the primes in the lower one, and sort the columns."""
    cdef vector[pair[code_t, code_t]] columns
    cdef code_t label, letter
    for label, letter in zip(labels, codes):
        columns.push_back(pair[code_t, code_t](number(letter), letter_of(label, is_primed(letter))))
    sort(columns.begin(), columns.end())
    return tuple([column.first for column in columns]), tuple([column.second for column in columns])


def first_clash(tuple labels, tuple codes):
    """Return the first column, from 1, at which this is no compatible sequence, or 0."""
    cdef code_t label, letter, last_label = 1, last_letter = 0
    cdef Py_ssize_t i
    for i in range(len(codes)):
        label, letter = labels[i], codes[i]
        if label < last_label or (i and label == last_label and letter < unprimed(last_letter)):
            return i + 1
        last_label, last_letter = label, letter
    return 0
