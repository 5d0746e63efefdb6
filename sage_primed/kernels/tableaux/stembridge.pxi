# Stembridge's Littlewood-Richardson tableaux: the test, and the ways to add the letters of one more value.
#
# The test scans the row word backwards and then forwards, and compares the counters of neighbouring values
# only. So the strip of a value depends on nothing but the shape so far and the strip before it.


def is_lattice_word(tuple word):
    cdef Py_ssize_t size = len(word)
    cdef vector[int] counts = vector[int](size + 2, 0)
    cdef vector[char] seen = vector[char](size + 2)
    cdef code_t letter, k
    for letter in word:
        k = number(letter)
        if not 1 <= k <= size or (is_primed(letter) and not seen[k]):
            return False
        seen[k] = True
    for letter in reversed(word):
        k = number(letter)
        if k > 1 and counts[k] == counts[k - 1]:
            return False
        counts[k] += not is_primed(letter)
    for letter in word:
        k = number(letter)
        if (k > 1 and counts[k] == counts[k - 1]) if is_primed(letter) else counts[k + 1] == counts[k]:
            return False
        counts[k] += 1 if is_primed(letter) else 0
    return True


cdef bint _passes_forwards(vector[int]& before, vector[int]& strip, int lead) noexcept:
    """The forward scan, given how far the value before is ahead after the backward one."""
    cdef int r
    for r in reversed(range(<int>strip.size())):
        lead += before[r] & 1
        if lead == 0 and (before[r] >> 1 or strip[r] & 1):
            return False
        lead -= strip[r] & 1
    return True


def lattice_strips(tuple outer, tuple shape, tuple last, int done, size):
    """
    Yield the strips of the value after ``done`` others, of a size or of any, each with the shape that it makes.

    A strip has for each row twice its number of unprimed letters, plus one for a primed letter. ``last`` is
    the strip before, and shapes are padded to the rows of ``outer``.
    """
    cdef vector[int] most = outer, old = shape, before = last, strip, lead, used, room
    cdef Watch watch
    cdef int height = most.size(), r = 0, primed, plain, top, wanted = -1 if size is None else size, lowest
    if not height == len(shape) == len(last):
        raise ValueError("a kernel was given shapes of different heights")
    if done >= height:
        return
    strip.assign(height, -1)
    lead.assign(height + 1, 0 if done else 1 << 29)
    used.assign(height + 1, 0)
    room.assign(height + 1, 0)
    for r in reversed(range(height)):
        room[r] = room[r + 1] + (min(most[r], old[r - 1]) if r else most[r]) - old[r]
    r = 0
    while r >= 0:
        watch.tick(4)
        if r == height:
            lowest = height - 1
            while lowest >= 0 and not strip[lowest]:
                lowest -= 1
            if lowest >= 0 and not strip[lowest] & 1 and (not done or _passes_forwards(before, strip, lead[height])):
                yield tuple(strip), tuple([old[r] + (strip[r] >> 1) + (strip[r] & 1) for r in range(height)])
            r = height - 1
            continue
        top = min(most[r], max(old[r - 1] + (strip[r - 1] & 1) - 1, 0)) if r else most[r]
        top = min(top - old[r], lead[r])
        if wanted >= 0:
            top = min(top, wanted - used[r])
        # No later value can stand in this row, so it must be full.
        strip[r] = max(strip[r] + 1, 2 * (most[r] - old[r]) - 1 if r == done else 0)
        if wanted >= 0:
            strip[r] = max(strip[r], 2 * (wanted - used[r] - room[r + 1]) - 1)
        plain, primed = strip[r] >> 1, strip[r] & 1
        if plain + primed > top:
            strip[r] = -1
            r -= 1
        else:
            lead[r + 1] = lead[r] - plain + (before[r] >> 1)
            used[r + 1] = used[r] + plain + primed
            r += 1
