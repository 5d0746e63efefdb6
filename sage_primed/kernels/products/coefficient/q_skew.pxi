# Skew functions. This is the one place that chooses between the two methods, by their estimated times.
#
# In a region the inner shape acts on the outer one, which costs a Fibonacci number in its rows. The values of
# ``skew_values.hpp`` cost about the same for each term, however many rows there are. Either may work on the shape
# reflected in an antidiagonal, which has the same Q-function.


cdef extern from "products/coefficient/skew_values.hpp" namespace "primed":
    const int LONGEST_VALUE "primed::SkewValues::LONGEST"

    cdef cppclass SkewValues:
        SkewValues(const vector[int]& outer, const vector[int]& inner, const Region& region, double states,
                   Watch& watch) except +
        object terms(int threads) except +


cdef list _greatest_term(tuple outer, tuple inner):
    """Take off border strips from the inside, each as large as can be. Their sizes dominate every term."""
    cdef vector[int] whole = _vector(outer), done = _vector(inner)
    cdef int r, size = 1, part
    done.resize(whole.size())
    sizes = []
    while size:
        size = 0
        for r in reversed(range(whole.size())):
            part = min(whole[r], done[r - 1]) if r else whole[r]
            size += part - done[r]
            done[r] = part
        sizes.append(size)
    return sizes[:len(sizes) - 1]


cdef _Task _terms_region(tuple outer, tuple inner, int rows):
    """Mark out the shapes that may lie inside a term of so many rows, or return None if those are too long."""
    cdef _Task task = _Task.__new__(_Task)
    greatest, dual = _greatest_term(outer, inner), _complement(inner, outer[0])
    cdef int degree = sum(greatest), room = greatest[0] + 1, cap = 0, r
    if greatest[0] > LONGEST_VALUE:
        return None
    for r in range(min(len(outer), len(dual), rows)):
        cap += greatest[r] if r < len(greatest) else 0
        room = min(room - 1, outer[r], dual[r], (cap - r * (r + 1) // 2) // (r + 1))
        if room < 1:
            break
        task.region.start.push_back(0)
        task.region.room.push_back(room)
        task.region.cap.push_back(cap)
    task.region.degree, task.parts = degree, tuple(greatest)
    return task


cdef dict _skew_by_values(tuple outer, tuple inner, _Task points):
    cdef Watch watch
    cdef SkewValues* kernel = new SkewValues(outer, inner, points.region, points.count(), watch)
    try:
        with collector_paused():
            return kernel.terms(resources.thread_count)
    finally:
        del kernel


def skew_by_values(tuple outer, tuple inner):
    """Return Q_(outer/inner) by this method alone."""
    require_shape(outer)
    require_shape(inner)
    points = _terms_region(outer, inner, len(outer)) if shape_contains(outer, inner) and outer != inner else None
    if points is None:
        raise ValueError(f"a kernel was given {outer} and {inner}, which its method does not take")
    return _skew_by_values(outer, inner, points)


def skew_in_region(tuple outer, tuple inner):
    """Return Q_(outer/inner) by this method alone."""
    require_shape(outer)
    require_shape(inner)
    if not (inner and shape_contains(outer, inner)):
        raise ValueError(f"a kernel was given {outer} and {inner}, which its method does not take")
    return _skew_in_region(_shrinkage(outer, inner))


cdef dict _skew_in_region(_Task task):
    return _pieri_rule(task) if len(task.parts) == 1 else as_dict(_run(task, task))


cdef double _time_in_region(_Task task, double boxes) except -1:
    """
    The less of the outer shape the inner one fills, the more states lie in the last degrees, which few steps reach.

    The constants are fitted to random shapes, and lean towards the region, whose time is the harder to foresee.
    """
    cdef double filled = task.region.degree / (task.region.degree + boxes)
    cdef double time = task.count() * task.region.rows() * filled * filled * (10 + 0.8 * step_count(len(task.parts)))
    return 1.8 * time if task.count() > 3e6 else time  # a state of a very large region costs more


cdef double _time_of_values(tuple outer, tuple inner, _Task points) except -1:
    cdef int longest = points.parts[0]
    # On random shapes, the bound has about as many bits as there are boxes.
    cdef double bits = min(0.75 * points.region.degree, 15 * (len(points.parts) + 1))
    cdef double operations = _operations(_vector(inner), _vector(outer), longest) + longest * points.region.rows() + 50
    return 100000 + points.count() * (60 + bits) + _time_of_points(points.count(), operations, bits)


def q_skew(tuple outer, tuple inner, bint q_basis, max_length=None):
    """Return Q_(outer/inner) or P_(outer/inner) as a dict, without the shapes of more rows than ``max_length``."""
    require_shape(outer)
    require_shape(inner)
    if not shape_contains(outer, inner):
        return {}
    if max_length is None or max_length >= len(outer):
        return _skew(outer, inner, q_basis, len(outer))
    if len(_greatest_term(outer, inner)) > max_length:  # no term has fewer rows
        return {}
    return {nu: c for nu, c in _skew(outer, inner, q_basis, max_length).items() if len(nu) <= max_length}


cdef dict _skew(tuple outer, tuple inner, bint q_basis, int rows):
    """Return a skew function. Terms past the bound on the rows are left out where that saves time."""
    outer, inner = compacted(outer, inner)
    if not inner:
        return {outer: 1}
    # P of a shape is its Q over 2 for each box on the diagonal.
    cdef int shift = 0 if q_basis else len(inner) - len(outer), slope = not q_basis
    cdef _Task task = _shrinkage(outer, inner), points = None
    cdef double boxes = _size(outer) - _size(inner), time = 0 if len(inner) == 1 else _time_in_region(task, boxes)
    if time > LEAST_TIME and outer[0] < 2 * len(outer) + len(inner):
        reflected = _complement(inner, outer[0]), _complement(outer, outer[0])
        if not reflected[1]:
            return {reflected[0]: 1 << shift + slope * len(reflected[0])}
        other = _shrinkage(reflected[0], reflected[1])
        other_time = _time_in_region(other, boxes)
        if other_time < time:
            task, time = other, other_time
        if sum(map(len, reflected)) < len(outer) + len(inner):
            outer, inner = reflected
    if time > 3 * LEAST_TIME:
        points = _terms_region(outer, inner, rows)
    if points is not None and _time_of_values(outer, inner, points) < time:
        points.region.shift, points.region.slope = shift, slope
        return _skew_by_values(outer, inner, points)
    task.region.shift, task.region.slope = shift, slope
    return _skew_in_region(task)
