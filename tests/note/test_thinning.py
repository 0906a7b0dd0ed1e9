from tribocheck.note.thinning import without_idle_spans


def test_only_spans_that_repeat_their_surroundings_go():
    number = '<span class="n">5 kN</span>'
    page = f'{number}<span class="whole"><span class="numbers"><span class="frac" style="top:0">{number}</span></span></span>'
    assert (
        without_idle_spans(page) == f'{number}<span class="whole"><span class="frac" style="top:0">5 kN</span></span>'
    )
