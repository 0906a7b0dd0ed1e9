from tribocheck.note.thinning import without_idle_spans


def test_only_spans_that_repeat_their_surroundings_go():
    number = '<span class="n">5 kN</span>'
    fraction = '<span class="frac" style="top:0">{}</span>'
    page = f'{number}<span class="whole"><span class="numbers">{fraction.format(number)}</span></span>'
    assert without_idle_spans(page) == f'{number}<span class="whole">{fraction.format("5 kN")}</span>'
