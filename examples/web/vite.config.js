import cy from "cy2js/vite";

export default { plugins: [cy()] };
