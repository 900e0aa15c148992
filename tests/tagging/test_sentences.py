import pytest

import tibparse


@pytest.mark.parametrize(
    "sentences",
    [
        ["ཁོ་སོང་། ", "མོ་འོངས། "],
        ["ཁོ་སོང་སྟེ། ", "མོ་འོངས་སོ། །", "དེར་སྡོད་ཅིག།"],
        ["ཁྱོད་འགྲོའམ། ", "ང་མི་འགྲོ།"],
        ["ཁོ་སོང་ནས། མོ་འོངས།"],
        ["རྟ་དང་། ལུག་གམ། ར་ཉོས།"],
        ["ཁོས་སྨྲས་པ། ང་འགྲོ།"],
        ["ཁྱི་ཞིག་འདུག ", "དེས་ཤ་ཟོས།"],
        ["ཁྱི་ཞིག་འདུག་གོ །", "དེས་ཤ་ཟོས།"],
        ["ཁོ་སོང ནས་མོ་འོངས།"],
        ["ཁོ་སོང་ངོ་། ། ", "༄༅། །མོ་འོངས།"],
        ["«ང་འགྲོ།» ", "«ཁྱོད་སྡོད།»"],
        ["ལེའུ་དང་པོ\n\n", "ཁོ་སོང་།"],
        ["ཨོཾ་ཙ་ལ་ཧཱུྃ། ཀ་ཏེ་ཀ་ཏེ། ཧི་ལི་སྭཱ་ཧཱ་ཞེས་ཟེར།"],
    ],
)
def test_sentence_ends(sentences):
    assert [sentence.text for sentence in tibparse.tag("".join(sentences))] == sentences


def test_empty_input_gives_nothing():
    assert len(tibparse.tag("")) == len(tibparse.parse("")) == 0


def test_space_alone_is_given_back_as_a_sentence_of_no_tokens():
    assert [(s.text, s.tokens, s.clauses) for s in tibparse.parse(" \n")] == [(" \n", [], [])]
