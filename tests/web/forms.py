import lxml.html
from werkzeug.datastructures import MultiDict

from tribocheck.web.app import create_app
from tribocheck.web.pages import Settings


def as_posted(page, **changes):
    """The fields that a browser would send from the form on that page."""
    document = lxml.html.fromstring(page)
    for template in document.xpath("//template"):
        template.drop_tree()
    fields = MultiDict()
    for field in document.xpath(
        '//form[@id="case"]//*[self::input or self::select or self::textarea] | //input[@form]'
    ):
        if field.get("type") != "checkbox" or field.checked:
            fields.add(field.name, field.value or "")
    for name, text in changes.items():
        fields[name] = text
    return fields


def client_with_secret(folder):
    """A client of the page in that folder, as whoever started it."""
    client = create_app(settings := Settings(folder=folder)).test_client()
    client.environ_base["HTTP_X_TRIBOCHECK_SECRET"] = settings.secret
    return client
