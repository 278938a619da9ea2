"""Runs a command on a pseudo-terminal, with its standard output in a pipe, and types at it.

Arguments: a JSON list of [text to wait for, keys to type], then the command. Prints status, stdout and screen as JSON.
"""
import fcntl, json, os, pty, struct, subprocess, sys, termios

steps = json.loads(sys.argv[1])
ours, theirs = pty.openpty()
fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 40, 200, 0, 0))
child = subprocess.Popen(sys.argv[2:], stdin=theirs, stderr=theirs, stdout=subprocess.PIPE)
os.close(theirs)
screen, seen = b"", 0
while True:
    try:
        chunk = os.read(ours, 65536)
    except OSError:
        break
    if not chunk:
        break
    screen += chunk
    if steps and steps[0][0].encode() in screen[seen:]:
        seen = len(screen)
        os.write(ours, steps.pop(0)[1].encode())
stdout = child.communicate()[0].decode()
print(json.dumps({"status": child.returncode, "stdout": stdout, "screen": screen.decode()}))
