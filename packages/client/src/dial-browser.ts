import { brokenLink, type Dial } from "./link.ts";

/** A browser keeps the reason for a refused handshake to itself. */
export const dial: Dial = (url, { onText, onEnd }) => {
  const socket = new WebSocket(url);
  let wasOpen = false;
  socket.onmessage = ({ data }) => {
    wasOpen = true;
    onText(String(data));
  };
  socket.onclose = () => onEnd(brokenLink(wasOpen));
  return { send: (text) => socket.send(text), drop: () => socket.close() };
};
