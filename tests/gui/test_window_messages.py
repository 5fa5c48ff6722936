"""Text messages, and erasing a card, in the window."""

from xml.etree import ElementTree

from harness.messages import texts
from harness.scenes import SceneCase, main, scene_path


def conversations(window):
    return [row.name for row in window.find("Conversations", "list")]


def search(window, text, count):
    window.fill("Search messages", text)
    window.wait(lambda: len(conversations(window)) == count, f"{count} conversations")


def scene_reading(window):
    window.give("PIN", "1234")
    window.page("Messages")
    window.see("29 of 40 used")
    window.find("Zoé Ångström", "list item")
    window.shot("messages")
    window.press("ctrl+f")
    search(window, "blue pot", 1)
    window.see("9 Mar 2024, 18:05 (UTC+00:00)")
    window.see("This message is damaged")
    search(window, "shed first", 1)
    window.see("1 of its 3 parts is missing")
    search(window, "next line", 1)
    window.see('=1+1, <b>&"x"</b>')
    window.fill("Search messages", "surprise")
    window.see("No Results")
    window.click("Show")
    window.see("Outgoing, deleted")
    window.shot("messages-deleted")
    window.press("ctrl+e")
    window.choose_file(scene_path("out.xml"))
    window.see("Messages without a time are dated")
    window.click("Close")


def scene_deleting(window):
    window.give("PIN", "1234")
    window.page("Messages")
    window.see("29 of 40 used")
    window.press("ctrl+f")
    search(window, "ferry", 1)
    window.click("Delete Message")
    window.see("26 of 40 used")
    window.click("Undo")
    window.see("29 of 40 used")
    search(window, "canoe", 1)
    window.click("Delete Conversation")
    window.see("Delete 2 Messages?")
    window.click("Delete")
    window.see("25 of 40 used")


def scene_erasing(window):
    window.give("PIN", "1234")
    window.page("Card")
    window.act("win.erase")
    window.see("This cannot be undone")
    window.shot("erase")
    window.click("Back Up First…")
    window.choose_file(scene_path("first.simbook"))
    window.click("Erase")
    window.see("Erased the personal data")
    assert "Undo" not in window.names()
    window.page("Messages")
    window.see("No Messages")
    window.act("win.restore")
    window.choose_file(scene_path("first.simbook"))
    window.see("22 messages")
    window.click("Preview")
    window.see(" added")
    window.click("Cancel")


def scene_worn_slots(window):
    window.give("PIN", "1234")
    window.page("Messages")
    window.find("2 Unreadable Slots", "list item")
    window.press("ctrl+f")
    search(window, "cannot read", 1)
    window.shot("messages-worn")


def scene_demo(window):
    window.give("PIN", "1234")
    window.see(" used")
    window.act("win.demo")
    window.see("Demo Mobile")
    window.page("Messages")
    window.find("Mum", "list item")
    window.resize(370, 640)
    window.point("Bike shop", "list item")
    window.see("so come by when it suits you")
    window.shot("messages-narrow")
    window.press("alt+Left")
    window.act("page.clear")
    window.see("7 deleted")
    window.click("Delete All")
    window.see("0 of 20 used")


class Messages(SceneCase):
    def test_reading_and_exporting(self):
        card = self.card("usim-messages")
        self.play(card, scene_reading)
        self.assertEqual((card.diff(), len(ElementTree.parse(self.path("out.xml")).getroot())), ([], 21))

    def test_slots_that_cannot_be_read_are_counted(self):
        self.play(self.card("usim-messages", bad=[f"unreadable:3F00/7F10/6F3C:{slot}" for slot in (1, 2)]),
                  scene_worn_slots)

    def test_deleting(self):
        card = self.card("sim-messages")
        before = texts(card)
        self.play(card, scene_deleting)
        self.assertEqual(texts(card), [text for text in before if " plan: " not in (text or "")])

    def test_erasing_after_a_backup(self):
        card = self.card("sim-messages")
        self.play(card, scene_erasing)
        self.assertEqual([card.sound()[name] for name in ("contacts", "messages")], [[], []])
        self.assertEqual([path.suffix for path in self.state()], [".backup-mark"])

    def test_narrow_window_and_deleting_all(self):
        card = self.card("sim")
        self.play(card, scene_demo)
        self.assertEqual(card.diff(), [])


if __name__ == "__main__":
    main()
